import type { Proposal } from '../../core/daos/proposal'
import type { ProposalModule } from '../../core/daos/types'

/** What every part of the proposal page is given. */
export type ProposalProps = { module: ProposalModule; proposal: Proposal }
