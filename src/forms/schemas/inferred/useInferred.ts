import type { JsonObject } from '../../../core/cosmos/json'
import { runJob } from '../../../core/fork/worker/runJob'
import type { InferRequest } from '../../../core/infer/inferJob'
import { chainReading, useReading } from '../../../state/chainReading'
import { compileSchema } from '../model/compileSchema'
import type { SchemaType } from '../model/SchemaType'

let queue: Promise<unknown> = Promise.resolve()

/**
 * The type of one message, inferred from the code. It is cached by checksum, so change the key's version when
 * inference improves.
 */
const inferredReading = chainReading<SchemaType | null, InferRequest>(
  'inferred',
  async ({ chain, rpc, cache }, question) => {
    // What the live trials show depends on the contract's state, so it is not kept.
    const key = question.triesLive ? undefined : `inferred/2/${question.checksum}/${question.kind}`
    const kept = key && ((await cache.get(key)) as JsonObject | undefined)
    if (kept) return compileSchema(kept)
    // One at a time, since a long proposal may call many contracts.
    const job = queue.then(() => runJob({ chain, rpc }, 'infer', question))
    queue = job.catch(() => undefined)
    const message = await job
    if (message && key) await cache.set(key, message)
    return message ? compileSchema(message) : null
  },
  {
    // Only `receive` and live trials depend on the contract and the token. All else depends
    // on the code alone.
    keyOf: ({ checksum, kind, contract, token, triesLive = false }) =>
      [checksum, kind, ...(kind === 'receive' || triesLive ? [contract, token, triesLive] : [])].join('/'),
    isFinal: () => true,
  },
)

/** `type` is undefined while it is being worked out or has failed, and null where the code does not tell. */
export function useInferred(question: InferRequest): { type?: SchemaType | null; error?: unknown } {
  const { value, failure } = useReading(inferredReading(question))
  return { type: value, error: failure?.error }
}

/**
 * Like `useInferred`, for a form. It gives the fields as soon as they are known, and then learns which are
 * addresses from the live contract.
 */
export function useInferredForm(question: InferRequest): ReturnType<typeof useInferred> {
  const parsed = useInferred(question)
  const tried = useInferred({
    ...question,
    triesLive: question.kind !== 'migrate' && !!question.contract && !!parsed.type,
  })
  return tried.type ? tried : parsed
}
