import { queryFamily } from '../../core/daos/queryFamily'
import { proposalAdapterOf } from '../../core/daos/registry'
import type { Module } from '../../core/daos/types'
import { queryVoterStatus, type VoterStatusQuery } from '../../core/members/queryVoterStatus'
import { chainQuery } from '../chainQuery'

const ONCE = { isFinal: () => true }

/** The tally is one of the parameters, so a list asks again only for a proposal whose votes have changed. */
export const voterStatusSelector = chainQuery(
  'standing',
  ({ rpc }, query: VoterStatusQuery) => queryVoterStatus(rpc, query),
  ONCE,
)

export const familySelector = chainQuery('family', ({ rpc }, dao: string) => queryFamily(rpc, dao))

/** Null where the module's adapter cannot tell. */
export const votingRulesSelector = chainQuery(
  'votingRules',
  async ({ rpc }, module: Module) =>
    (await proposalAdapterOf(module).queryVotingRules?.(rpc, module)) ?? null,
)
