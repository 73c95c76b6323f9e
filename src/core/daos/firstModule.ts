import { findAdapter, PROPOSAL_ADAPTERS } from './registry'
import type { Dao, ProposalModule } from './types'

/**
 * The first enabled module that Docket knows. Messages that belong to no proposal are assumed to run through
 * it.
 */
export function firstModule({ proposalModules }: Dao): ProposalModule | undefined {
  return proposalModules.find((module) => module.enabled && findAdapter(PROPOSAL_ADAPTERS, module))
}
