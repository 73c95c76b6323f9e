import type { Rpc } from '../chain/rpc/createRpc'
import { queryContractSmart } from '../chain/wasm'
import { queryList } from './queryList'
import type { Module, Page } from './types'

export const PROPOSALS_A_PAGE = 15
/** The most that a cw3 gives at once. */
const BALLOTS_A_PAGE = 30

/** One page of a module's proposals, newest first and unconverted. */
export function queryProposalPage<T extends { id: number }>(
  rpc: Rpc,
  module: Module,
  before?: number,
): Promise<Page<T, number>> {
  return queryList(
    PROPOSALS_A_PAGE,
    async (limit) => {
      const query = { reverse_proposals: { start_before: before, limit } }
      return (await queryContractSmart<{ proposals: T[] }>(rpc, module.address, query)).proposals
    },
    ({ id }) => (id > 1 ? id : undefined),
  )
}

/** One page of a proposal's ballots, ordered by voter and unconverted. */
export function queryBallotPage<T extends { voter: string }>(
  rpc: Rpc,
  module: Module,
  id: number,
  after?: string,
): Promise<Page<T, string>> {
  return queryList(
    BALLOTS_A_PAGE,
    async (limit) => {
      const query = { list_votes: { proposal_id: id, start_after: after, limit } }
      return (await queryContractSmart<{ votes: T[] }>(rpc, module.address, query)).votes
    },
    ({ voter }) => voter,
  )
}
