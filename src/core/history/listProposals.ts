import { queryLatestBlock } from '../chain/blocks'
import type { Rpc } from '../chain/rpc/createRpc'
import type { Block } from '../cosmos/expiration'
import type { Proposal } from '../daos/proposal'
import { findAdapter, PROPOSAL_ADAPTERS } from '../daos/registry'
import type { Dao, ProposalModule } from '../daos/types'
import type { Cache } from './Cache'
import { MOST_PROPOSALS, syncProposals } from './syncProposals'

/** `name` is how people cite it, such as `A12`. */
export type ListedProposal = { name: string; module: ProposalModule; proposal: Proposal }

export function readableModules(dao: Dao): ProposalModule[] {
  return dao.proposalModules.filter((module) => findAdapter(PROPOSAL_ADAPTERS, module))
}

export function listed(module: ProposalModule, proposal: Proposal): ListedProposal {
  return { name: module.prefix + proposal.id, module, proposal }
}

export function newestFirst(a: ListedProposal, b: ListedProposal): number {
  return b.proposal.startHeight - a.proposal.startHeight || b.proposal.id - a.proposal.id
}

/** True where a module has more proposals than Docket reads, so that its oldest are not in the list. */
export function isCutShort(all: ListedProposal[]): boolean {
  return all.some(({ proposal }) => proposal.id > MOST_PROPOSALS)
}

/** The proposals of every module that Docket reads, newest first. */
export async function listProposals(
  rpc: Rpc,
  dao: Dao,
  cache: Cache,
): Promise<{ block: Block; all: ListedProposal[] }> {
  const block = await queryLatestBlock(rpc)
  const lists = readableModules(dao).map(async (module) =>
    (await syncProposals(rpc, module, block, cache)).map((proposal) => listed(module, proposal)),
  )
  return { block, all: (await Promise.all(lists)).flat().sort(newestFirst) }
}
