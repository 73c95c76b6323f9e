import { nullIfAbsent, QueryError } from '../../chain/errors'
import { moduleQuery, textAt } from '../../chain/moduleQuery'
import { bytesField, bytesFields, uint64Field } from '../../chain/protobuf'
import type { Rpc } from '../../chain/rpc/createRpc'
import { DECIMAL_ONE } from '../../cosmos/decimal'
import { toAccessConfig } from '../code/queryCode'
import type { FeePool } from '../modules/govMessages'
import type { WasmParams } from '../modules/uploads'

export async function queryWasmParams(rpc: Rpc): Promise<WasmParams | null> {
  const answer = await nullIfAbsent(moduleQuery(rpc, '/cosmwasm.wasm.v1.Query/Params'))
  const params = answer && bytesField(answer, 1)
  return (
    params && { upload: toAccessConfig(bytesField(params, 1)), instantiate: Number(uint64Field(params, 2)) }
  )
}

export async function queryFeePool(rpc: Rpc): Promise<FeePool> {
  try {
    const answer = await moduleQuery(rpc, '/cosmos.distribution.v1beta1.Query/CommunityPool')
    const coins = bytesFields(answer, 1).map(
      (coin) => [textAt(coin, 1), String(BigInt(textAt(coin, 2)) / DECIMAL_ONE)] as const,
    )
    return { coins: Object.fromEntries(coins) }
  } catch (error) {
    // A chain with an external community pool refuses a spend in the same words as this query.
    if (!(error instanceof QueryError && /external community pool is enabled/.test(error.log))) throw error
    return { refusal: 'external community pool is enabled: invalid request' }
  }
}
