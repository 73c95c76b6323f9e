import { useTranslation } from 'react-i18next'
import type { ChainProposal } from '../../core/gov/ChainProposal'
import { TimeLeft } from '../../ui/TimeLeft'

type Props = { proposal: ChainProposal }

/**
 * The status of a DAO's proposal that has the same colours. A chain proposal that has passed has also run.
 */
const LOOKS_LIKE = {
  deposit: 'deposit',
  voting: 'open',
  passed: 'executed',
  rejected: 'rejected',
  failed: 'execution_failed',
}

export function ChainStatusBadge({ proposal: { status } }: Props) {
  const { t } = useTranslation()
  return (
    <span className="status" data-status={LOOKS_LIKE[status]} data-gov-status={status}>
      {t(`chainGov.status.${status}`)}
    </span>
  )
}

/** What is left of the period that an open proposal is in. */
export function PeriodLeft({ proposal: { votingEndsAt, depositEndsAt } }: Props) {
  return <TimeLeft until={{ at_time: `${votingEndsAt ?? depositEndsAt}000000` }} />
}
