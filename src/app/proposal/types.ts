import type { Proposal } from '../../adapters/proposal'
import type { ProposalModule } from '../../adapters/types'

/** What every part of the proposal page is given. */
export type ProposalProps = { module: ProposalModule; proposal: Proposal }
