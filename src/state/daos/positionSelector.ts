import { chainQuery } from '../chainQuery'
import { findAdapter, VOTING_ADAPTERS } from '../../core/daos/registry'
import type { Module } from '../../core/daos/types'

/** What an account holds, has staked and is unstaking. Null where the module has no staking. */
export const positionSelector = chainQuery(
  'position',
  async ({ rpc }, { module, address }: { module: Module; address: string }) =>
    (await findAdapter(VOTING_ADAPTERS, module)?.staking?.queryPosition(rpc, module, address)) ?? null,
)
