import type { Rpc } from '../chain/rpc/createRpc'
import { castPower } from '../daos/outlook'
import type { Proposal } from '../daos/proposal'
import { DAO_ADAPTERS, proposalAdapterOf, requireAdapter } from '../daos/registry'
import type { Dao, Module } from '../daos/types'

/** `needsVote` where the account can vote and has not. */
type VoterStatus = { choice?: string; needsVote: boolean }

export type VoterStatusQuery = Pick<Proposal, 'id' | 'status' | 'startHeight' | 'votes'> & {
  dao: Dao
  module: Module
  voter: string
}

export async function queryVoterStatus(
  rpc: Rpc,
  { dao, module, voter, id, status, startHeight, votes }: VoterStatusQuery,
): Promise<VoterStatus> {
  const ballot =
    castPower({ votes }) > 0n ? await proposalAdapterOf(module).queryBallot(rpc, module, id, voter) : null
  if (ballot || status !== 'open') return { choice: ballot?.choice, needsVote: false }
  return {
    needsVote: (await requireAdapter(DAO_ADAPTERS, dao).queryPower(rpc, dao, voter, startHeight)) !== '0',
  }
}
