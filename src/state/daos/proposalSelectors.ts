import { chainQuery, SIGNAL } from '../chainQuery'
import { type PendingQuery, queryPendingProposals } from '../../core/daos/prePropose/approval'
import { proposalAdapterOf } from '../../core/daos/registry'
import type { Module } from '../../core/daos/types'

type ProposalRef = { module: Module; id: number }

export const proposalsSelector = chainQuery(
  'proposals',
  ({ rpc }, { module, before }: { module: Module; before?: number }) =>
    proposalAdapterOf(module).queryProposals(rpc, module, before),
)

export const proposalSelector = chainQuery(
  'proposal',
  ({ rpc }, { module, id }: ProposalRef) => proposalAdapterOf(module).queryProposal(rpc, module, id),
  SIGNAL,
)

export const ballotsSelector = chainQuery(
  'ballots',
  ({ rpc }, { module, id, after }: ProposalRef & { after?: string }) =>
    proposalAdapterOf(module).queryBallots(rpc, module, id, after),
)

export const ballotSelector = chainQuery(
  'ballot',
  ({ rpc }, { module, id, voter }: ProposalRef & { voter: string }) =>
    proposalAdapterOf(module).queryBallot(rpc, module, id, voter),
)

/** The index may lag behind the block, so a missing execution is asked for again when the chain changes. */
export const executionSelector = chainQuery(
  'execution',
  ({ rpc }, { module, id }: ProposalRef) => proposalAdapterOf(module).queryExecution(rpc, module, id),
  { isFinal: (execution) => execution !== null },
)

export const executionRulesSelector = chainQuery('executionRules', ({ rpc }, module: Module) =>
  proposalAdapterOf(module).queryExecutionRules(rpc, module),
)

export const proposingTermsSelector = chainQuery('proposingTerms', ({ rpc }, module: Module) =>
  proposalAdapterOf(module).queryProposingTerms(rpc, module),
)

export const pendingProposalsSelector = chainQuery(
  'pendingProposals',
  ({ rpc }, query: PendingQuery) => queryPendingProposals(rpc, query),
  SIGNAL,
)

export const delegatedPowerSelector = chainQuery(
  'delegatedPower',
  async ({ rpc }, { module, voter, ...proposal }: ProposalRef & { startHeight: number; voter: string }) =>
    (await proposalAdapterOf(module).queryDelegatedPower?.(rpc, module, proposal, voter)) ?? '0',
)
