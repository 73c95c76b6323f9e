import type { ProposalProps } from '../proposal/types'

export function ProposalSummary(_props: ProposalProps) {
  return null
}
