import { toUtf8 } from '@cosmjs/encoding'
import { testChain } from '../../../support/testChain'

export const ucosm = (amount: number | string) => [{ denom: 'ucosm', amount: String(amount) }]

/** A well-formed address at which there is no account. */
export const NOWHERE = 'wasm14w46h2at4w46h2at4w46h2at4w46h2atkjtqck'

/** Any message of the wasm module, for a transaction. `msg` is JSON and `codeId` a number. */
export function wasmMessage(type: string, sender: { address: string }, { msg = {}, codeId = 0, ...fields }) {
  const value = {
    sender: sender.address,
    msg: toUtf8(JSON.stringify(msg)),
    codeId: BigInt(codeId),
    ...fields,
  }
  return { typeUrl: `/cosmwasm.wasm.v1.Msg${type}`, value }
}

/** The seed's code ids, with the cw-plus contracts that every node has in the same version. */
export async function sharedCodeIds() {
  const chain = await testChain()
  const [cw4, cw20] = [await chain.codeId('npm:cw4-group'), await chain.codeId('npm:cw20-base')]
  return { ...chain.codeIds, 'cw4-group': cw4, 'cw20-base': cw20 }
}
