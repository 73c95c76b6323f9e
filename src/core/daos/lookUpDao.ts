import type { Rpc } from '../chain/rpc/createRpc'
import { queryContractInfo } from '../chain/wasm'
import { queryCoreState } from './core/state'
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

/**
 * Like `lookUpDao`, for a node that shares answers. Most DAOs are DAO DAO cores, so the core's state is
 * requested early to save a round trip.
 */
export function openDao(rpc: Rpc, address: string): Promise<DaoLookup> {
  queryCoreState(rpc, address).catch(() => undefined)
  return lookUpDao(rpc, address)
}
