import type { RecoilValueReadOnly } from 'recoil'
import { queryContractInfo, queryContractSmart } from '../core/chain/wasm'
import type { Json, JsonObject } from '../core/cosmos/json'
import { chainQuery } from './chainQuery'

type SmartQuery = { contractAddress: string; query: Json }

const smartQuery = chainQuery('smartQuery', ({ rpc }, { contractAddress, query }: SmartQuery) =>
  queryContractSmart<unknown>(rpc, contractAddress, query),
)

/**
 * Any contract's answer to any query, kept fresh.
 *
 * @example useRecoilValue(smartQuerySelector<{ count: number }>({ contractAddress, query: { get_count: {} } }))
 */
export function smartQuerySelector<T = Json>({ contractAddress, query }: SmartQuery): RecoilValueReadOnly<T> {
  return smartQuery({ contractAddress, query }) as RecoilValueReadOnly<T>
}

/** A DAO core's config. Forks leave fields out and add their own. */
export type CoreConfig = JsonObject & {
  name: string
  description: string
  image_url?: string | null
  dao_uri?: string | null
  automatically_add_cw20s?: boolean
  automatically_add_cw721s?: boolean
}

/** A contract's answer to `{ config: {} }`, typed as a DAO core's unless told otherwise. */
export function configSelector<T = CoreConfig>({ contractAddress }: { contractAddress: string }) {
  return smartQuerySelector<T>({ contractAddress, query: { config: {} } })
}

/** A contract's code id, creator, admin and label. Null where the address holds no contract. */
export const contractInfoSelector = chainQuery(
  'contractInfo',
  ({ rpc }, { contractAddress }: { contractAddress: string }) => queryContractInfo(rpc, contractAddress),
)
