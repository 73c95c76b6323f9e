import type { Rpc } from '../chain/rpc/createRpc'
import { castPower } from '../daos/outlook'
import type { Proposal } from '../daos/proposal'
import { DAO_ADAPTERS, proposalAdapterOf, requireAdapter } from '../daos/registry'
import type { Dao, Module } from '../daos/types'

/** `needsVote` where the account can vote and has not. */
export type Standing = { choice?: string; needsVote: boolean }

export type StandingQuery = Pick<Proposal, 'id' | 'status' | 'startHeight' | 'votes'> & {
  dao: Dao
  module: Module
  voter: string
}

export async function queryStanding(
  rpc: Rpc,
  { dao, module, voter, id, status, startHeight, votes }: StandingQuery,
): Promise<Standing> {
  const ballot =
    castPower({ votes }) > 0n ? await proposalAdapterOf(module).queryBallot(rpc, module, id, voter) : null
  if (ballot || status !== 'open') return { choice: ballot?.choice, needsVote: false }
  return {
    needsVote: (await requireAdapter(DAO_ADAPTERS, dao).queryPower(rpc, dao, voter, startHeight)) !== '0',
  }
}
