import type { Json, JsonObject } from '../../core/cosmos/json'
import { assembleContract, call, type Instructions, type Region } from './assembleContract'
import { instantiate, upload } from './contracts'
import type { Signer } from './signer'

export type Script = (region: Region) => Instructions

/** Stores each of `items` under its name, and then sends `msgs`. */
export function writing(items: JsonObject, msgs: Json[] = []): Script {
  const messages = msgs.map((msg) => ({ id: 0, msg, reply_on: 'never' }))
  return (region) => [
    ...Object.entries(items).flatMap(([key, value]) => [
      ...region(key),
      ...region(JSON.stringify(value)),
      ...call('db_write'),
    ]),
    ...region(JSON.stringify({ ok: { messages, attributes: [], events: [] } })),
  ]
}

type Scripted = { label: string; admin?: string; items: JsonObject; execute: Script }

/** A contract that starts with `items`, and answers every message from anyone with the same script. */
export async function createScripted(
  creator: Signer,
  { label, admin, items, execute }: Scripted,
): Promise<string> {
  const idle = writing({})
  const bytecode = assembleContract((region) => ({
    instantiate: writing(items)(region),
    execute: execute(region),
    reply: idle(region),
    migrate: idle(region),
  }))
  const [codeId = 0] = await upload(creator, [bytecode])
  return instantiate(creator, { codeId, label, admin, msg: {} })
}
