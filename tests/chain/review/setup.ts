import { catalogueOf } from '../../../src/actions/catalogue'
import { DAO_ADAPTERS, requireAdapter } from '../../../src/core/daos/registry'
import { queryModule } from '../../../src/core/daos/queryModule'
import { msgExecuteProposal, msgPropose, msgVote } from '../../../src/devnet/seed/proposals'
import { runReview } from '../../../src/core/review/runReview'
import { transact } from '../../support/testChain'
import { chain, rpcTo } from '../client/setup'

export { chain }

export const rpc = rpcTo([chain.rpcUrl])

/** A DAO as the app would load it, with the module that runs its proposals. */
export async function runnerOf(address: string) {
  const core = await queryModule(rpc, address)
  const dao = await requireAdapter(DAO_ADAPTERS, core).queryDao(rpc, core)
  return { sender: address, dao, module: dao.proposalModules[0] }
}

export function review(runner, msgs, stage = { name: 'draft' }, through = rpc) {
  return runReview(
    { rpc: through, chain: chain.config },
    { ...runner, msgs, stage },
    { catalogue: catalogueOf(chain.config) },
  )
}

export const codes = ({ warnings }) => warnings.map(({ code }) => code)

/** Proposes, votes and executes in one transaction, for a member who decides alone. */
export async function enact(member, dao, msgs) {
  const id = await chain.client.queryContractSmart(dao.proposalModule, { next_proposal_id: {} })
  const steps = [
    msgPropose(member, dao, { msgs }),
    msgVote(member, dao, id, 'yes'),
    msgExecuteProposal(member, dao, id),
  ]
  await transact(member, steps)
  const { proposal } = await chain.client.queryContractSmart(dao.proposalModule, {
    proposal: { proposal_id: id },
  })
  return { id, status: proposal.status }
}
