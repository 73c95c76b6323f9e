import { chainQuery } from '../../state/chainQuery'
import { findAdapter, VOTING_ADAPTERS } from '../registry'
import type { Module } from '../types'

/** What an account holds, has staked and is unstaking. Null where the module has no staking. */
export const positionSelector = chainQuery(
  'position',
  async ({ rpc }, { module, address }: { module: Module; address: string }) =>
    (await findAdapter(VOTING_ADAPTERS, module)?.staking?.queryPosition(rpc, module, address)) ?? null,
)
