import type { Rpc } from '../chain/rpc/createRpc'
import { queryContractInfo } from '../chain/wasm'
import { queryModule } from './queryModule'
import { DAO_ADAPTERS, findAdapter } from './registry'
import type { Dao, Module } from './types'

/** An address holds a DAO, some other contract, or none. */
export type DaoLookup = { dao: Dao } | { dao?: undefined; other: Module | null }

export async function lookUpDao(rpc: Rpc, address: string): Promise<DaoLookup> {
  const core = await queryModule(rpc, address)
  const adapter = findAdapter(DAO_ADAPTERS, core)
  if (adapter) return { dao: await adapter.queryDao(rpc, core) }
  return { other: core.contract !== '' || (await queryContractInfo(rpc, address)) ? core : null }
}
