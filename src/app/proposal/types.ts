import type { Proposal } from '../../core/daos/proposal'
import type { ProposalModule } from '../../core/daos/types'

export type ProposalProps = { module: ProposalModule; proposal: Proposal }
