import { QueryAccountRequest, QueryAccountResponse } from 'cosmjs-types/cosmos/auth/v1beta1/query'
import { nullWhen } from './errors'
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

/** Null where the chain has no such account, which is so until it first receives tokens. */
export async function queryAccount(rpc: Rpc, address: string): Promise<AccountState | null> {
  const query = abciQuery(rpc, {
    path: '/cosmos.auth.v1beta1.Query/Account',
    request: QueryAccountRequest.encode({ address }),
    decode: (bytes, height) => ({ account: QueryAccountResponse.decode(bytes).account, height }),
  })
  const answer = await nullWhen(['notFound'], query)
  if (!answer?.account) return null
  const { typeUrl, value } = answer.account
  const depth = NESTING.find(([pattern]) => pattern.test(typeUrl))?.[1]
  if (depth === undefined) throw new UnsignableAccountError(typeUrl)

  let base = value
  for (let level = 0; level < depth; level++) base = bytesField(base, 1)
  return {
    accountNumber: uint64Field(base, 3),
    sequence: Number(uint64Field(base, 4)),
    height: answer.height,
  }
}
