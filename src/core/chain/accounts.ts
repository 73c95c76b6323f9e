import { nullWhen } from './errors'
import { encodeRequest, textAt } from './moduleQuery'
import { bytesField, uint64Field } from './protobuf'
import { abciQuery } from './rpc/abciQuery'
import type { Rpc } from './rpc/createRpc'

/** What a signature commits to, as of the block at `height`. */
export type AccountState = {
  /** From Cosmos SDK 0.54 on, it takes all 64 bits. */
  accountNumber: bigint
  sequence: number
  height: number
}

/** Every kind of account wraps a BaseAccount in its first field, this many levels down. */
const NESTING: [RegExp, number][] = [
  [/\.BaseAccount$/, 0],
  [/\.(BaseVesting|Eth|Module)Account$/, 1],
  [/(Vesting|PermanentLocked)Account$/, 2],
]

export class UnsignableAccountError extends Error {
  override readonly name = 'UnsignableAccountError'

  constructor(readonly typeUrl: string) {
    super(`Docket cannot sign for an account of the type ${typeUrl}`)
  }
}

/**
 * An account's number and sequence. Null if the chain has no such account, as before it first gets tokens.
 */
export async function queryAccount(rpc: Rpc, address: string): Promise<AccountState | null> {
  const query = abciQuery(rpc, {
    path: '/cosmos.auth.v1beta1.Query/Account',
    request: encodeRequest({ 1: address }),
    decode: (bytes, height) => ({ account: bytesField(bytes, 1), height }),
  })
  const answer = await nullWhen(['notFound'], query)
  if (!answer?.account.length) return null
  const typeUrl = textAt(answer.account, 1)
  const depth = NESTING.find(([pattern]) => pattern.test(typeUrl))?.[1]
  if (depth === undefined) throw new UnsignableAccountError(typeUrl)

  let base = bytesField(answer.account, 2)
  for (let level = 0; level < depth; level++) base = bytesField(base, 1)
  return {
    accountNumber: uint64Field(base, 3),
    sequence: Number(uint64Field(base, 4)),
    height: answer.height,
  }
}
