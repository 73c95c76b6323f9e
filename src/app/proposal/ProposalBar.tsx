import type { ReactNode } from 'react'
import { useTranslation } from 'react-i18next'
import type { CosmosMsg } from '../../core/cosmos/cosmosMsg'
import { gravestVerdict, liveRequests } from '../../core/review/liveRequests'
import type { Verdict } from '../../core/review/Review'
import { verdictOfState } from '../../state/review/ReviewState'
import { useDao } from '../dao/useDao'
import { useReview } from '../review/useReview'
import { useReviewRequest } from '../review/useRun'
import { VerdictLine } from '../review/VerdictLine'
import type { ProposalProps } from './types'

export function ProposalBar({ module, proposal }: ProposalProps) {
  const lists = liveRequests(useDao(), module, proposal).map(({ msgs }) => msgs)
  const { status } = proposal
  if (status !== 'open' && status !== 'passed' && status !== 'veto_timelock') return null
  const verdict = lists.length > 0 && <GravestVerdict {...{ module, proposal, lists }} found={[]} />
  return <DecisionBar status={status} verdict={verdict} />
}

/**
 * On a narrow screen the tally comes after all the cards, so this stays in view with the
 * verdict and a way there.
 */
export function DecisionBar({ status, verdict }: { status: string; verdict: ReactNode }) {
  const { t } = useTranslation()
  return (
    <nav className="proposal-bar" aria-label={t('proposal.bar.label')}>
      {verdict && (
        <button type="button" className="quiet" onClick={() => goTo('.overview', 'start')}>
          {verdict}
        </button>
      )}
      <button type="button" className="primary" onClick={() => goTo('.deciding', 'center')}>
        {t(`proposal.bar.${status}`)}
      </button>
    </nav>
  )
}

function goTo(selector: string, block: ScrollLogicalPosition) {
  const part = document.querySelector<HTMLElement>(selector)
  part?.setAttribute('tabindex', '-1')
  part?.focus({ preventScroll: true })
  part?.scrollIntoView({ block })
}

/**
 * Recursive, since each list needs a hook call of its own: each level reviews the first list
 * and passes on the rest.
 */
function GravestVerdict({
  lists: [msgs = [], ...rest],
  found,
  ...props
}: ProposalProps & { lists: CosmosMsg[][]; found: Verdict[] }) {
  const all = [...found, verdictOfState(useReview(useReviewRequest(msgs, props.module, props.proposal)))]
  if (rest.length > 0) return <GravestVerdict {...props} lists={rest} found={all} />
  return <VerdictLine verdict={gravestVerdict(all)} />
}
