import { useTranslation } from 'react-i18next'
import { useRecoilValue } from 'recoil'
import { readableLog } from '../../core/chain/errors'
import type { ChainProposal } from '../../core/gov/ChainProposal'
import { tallyOutcome } from '../../core/gov/tally'
import { chainExecutionSelector } from '../../state/gov'
import { Disclosure } from '../../ui/Disclosure'
import { EventList } from '../../ui/EventList'
import { Fact } from '../../ui/Fact'
import { Notice } from '../../ui/Notice'
import { Time } from '../../ui/Time'
import { ChainRefusal } from '../review/ChainRefusal'
import { Boundary } from '../shell/Boundary'
import { useCounting } from './useCounting'

type Props = { proposal: ChainProposal }

/**
 * How a proposal ended, and why. What the proposal itself records shows even where its block cannot be read.
 */
export function ChainOutcome({ proposal }: Props) {
  const { t } = useTranslation()
  const { status, failedReason, votingEndsAt, msgs } = proposal
  return (
    <div className="stack tight" data-gov-outcome={status}>
      {status === 'failed' ? (
        <Notice tone="danger" code="executionFailed">
          {t('chainGov.outcome.failed')} <ChainRefusal reason={readableLog(failedReason)} />
        </Notice>
      ) : (
        <p>{t(`chainGov.outcome.${status === 'passed' && msgs.length === 0 ? 'signalled' : status}`)}</p>
      )}
      {status === 'rejected' && (
        <Boundary lines={1}>
          <WhyRejected proposal={proposal} />
        </Boundary>
      )}
      {votingEndsAt !== undefined && (
        <Fact label={t('chainGov.outcome.ended')}>
          <Time millis={votingEndsAt} />
        </Fact>
      )}
      <Boundary lines={1}>
        <InBlock proposal={proposal} />
      </Boundary>
    </div>
  )
}

function WhyRejected({ proposal }: Props) {
  const { t } = useTranslation()
  const counting = useCounting(proposal)
  const outcome = counting && tallyOutcome(proposal.finalTally, counting.bonded, counting.rules)
  // The usual rules may not explain it, since a chain with its own rules can reject what they would pass.
  const isExplained = outcome && outcome !== 'passes'
  return (
    <p>{isExplained ? t(`chainGov.outcome.${outcome}`) : <ChainRefusal reason={proposal.failedReason} />}</p>
  )
}

function InBlock({ proposal }: Props) {
  const { t } = useTranslation()
  const execution = useRecoilValue(chainExecutionSelector(proposal))
  if (!execution) return <p className="muted">{t('chainGov.outcome.pruned')}</p>
  const { height, events, failure } = execution

  return (
    <>
      {failure?.position !== undefined && (
        <Fact label={t('chainGov.outcome.failedAt')}>
          {failure.position + 1}{' '}
          {!proposal.failedReason && <ChainRefusal reason={readableLog(failure.reason)} />}
        </Fact>
      )}
      <Fact label={t('proposal.execution.block')}>{height}</Fact>
      {events.length > 0 && (
        <Disclosure summary={t('proposal.execution.events', { count: events.length })}>
          <EventList events={events} />
        </Disclosure>
      )}
    </>
  )
}
