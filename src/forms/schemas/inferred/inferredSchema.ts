import { createStore, get, set } from 'idb-keyval'
import type { Client } from '../../../core/chain/client'
import type { JsonObject } from '../../../core/cosmos/json'
import { runJob } from '../../../core/fork/worker/runJob'
import type { Question } from '../../../core/infer/inferJob'
import { compileSchema } from '../model/compileSchema'
import type { SchemaType } from '../model/SchemaType'

const asked = new Map<string, Promise<SchemaType | null>>()
let queue: Promise<unknown> = Promise.resolve()

/** It is only a cache: a better inference takes another name, and a browser without it infers again. */
const store = () => createStore('docket-forms-v2', 'inferred')

/** The type of one message, from the code itself. Null where the code does not tell. It is kept by checksum. */
export function inferredSchema(client: Client, question: Question): Promise<SchemaType | null> {
  const { checksum, kind, contract, token, triesLive = false } = question
  // Whether a paid call gets as far as its parser depends on the contract and the token. What that takes does not.
  const key =
    kind === 'receive' || triesLive
      ? `${checksum}/${kind}/${contract}/${token}/${triesLive}`
      : `${checksum}/${kind}`
  const schema = asked.get(key) ?? load(client, question)
  asked.set(key, schema)
  schema.catch(() => asked.delete(key))
  return schema
}

async function load(client: Client, question: Question): Promise<SchemaType | null> {
  const { checksum, kind, triesLive } = question
  const kept = await attempt(async () => {
    const message = await get<JsonObject>(`${checksum}/${kind}`, store())
    return message && compileSchema(message)
  })
  if (kept && !triesLive) return kept
  // One at a time, since a long proposal may call many contracts.
  const job = queue.then(() => runJob(client, 'infer', question))
  queue = job.catch(() => undefined)
  const message = await job
  if (!message) return null
  // What the live trials show depends on the contract's state, so it is not kept.
  if (!triesLive) await attempt(() => set(`${checksum}/${kind}`, message, store()))
  return compileSchema(message)
}

async function attempt<T>(task: () => Promise<T>): Promise<T | undefined> {
  try {
    return await task()
  } catch {
    return undefined
  }
}
