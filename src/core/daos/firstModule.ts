import { findAdapter, PROPOSAL_ADAPTERS } from './registry'
import type { Dao, ProposalModule } from './types'

/** The module through which a DAO is taken to run messages that belong to no proposal. */
export function firstModule({ proposalModules }: Dao): ProposalModule | undefined {
  return proposalModules.find((module) => module.enabled && findAdapter(PROPOSAL_ADAPTERS, module))
}
