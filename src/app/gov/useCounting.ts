import { constSelector, useRecoilValue, waitForAll } from 'recoil'
import { type ChainProposal, isOpen } from '../../core/gov/ChainProposal'
import { type GovRules, rulesFor } from '../../core/gov/tally'
import {
  bondedStakeSelector,
  chainExecutionSelector,
  govParamsSelector,
  pastCountingSelector,
} from '../../state/gov'

/**
 * The rules and the stake that a vote is counted against. Null where it has ended, and the node has pruned
 * them. It may suspend.
 */
export function useCounting(proposal: ChainProposal): { rules: GovRules; bonded: string } | null {
  const ended = useRecoilValue(isOpen(proposal) ? constSelector(null) : chainExecutionSelector(proposal))
  const past = useRecoilValue(ended ? pastCountingSelector(ended.height) : constSelector(null))
  const present = useRecoilValue(
    isOpen(proposal) ? waitForAll([govParamsSelector(), bondedStakeSelector()]) : constSelector(null),
  )
  const found = present ?? past
  return found && { rules: rulesFor(proposal, found[0]), bonded: found[1] }
}
