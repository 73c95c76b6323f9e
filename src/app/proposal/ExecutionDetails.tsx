import { useTranslation } from 'react-i18next'
import { useRecoilValue } from 'recoil'
import { executionSelector } from '../../state/daos/proposalSelectors'
import { formatAmount } from '../../core/cosmos/amount'
import { blockTimeSelector } from '../../state/blocks'
import { useOptional } from '../../state/useOptional'
import { Disclosure } from '../../ui/Disclosure'
import { EventList } from '../../ui/EventList'
import { Fact } from '../../ui/Fact'
import { Notice } from '../../ui/Notice'
import { Time } from '../../ui/Time'
import { LazyFailureReason } from '../rehearsal/lazyParts'
import { TxHash } from '../shell/TxHash'
import type { ProposalProps } from './types'

/** The transaction that executed a proposal. It may suspend. */
export function ExecutionDetails({ module, proposal }: ProposalProps) {
  const { t, i18n } = useTranslation()
  const execution = useRecoilValue(executionSelector({ module, id: proposal.id }))
  const tx = execution?.tx
  const time = useOptional(tx && blockTimeSelector(tx.height))

  return (
    <>
      {proposal.status === 'execution_failed' && (
        <Notice tone="danger" code="executionFailed">
          {t('proposal.execution.failed')}{' '}
          <LazyFailureReason module={module} proposal={proposal} recorded={execution?.failure ?? ''} />
        </Notice>
      )}
      {tx ? (
        <>
          <Fact label={t('proposal.execution.hash')}>
            <TxHash hash={tx.hash} />
          </Fact>
          <Fact label={t('proposal.execution.block')}>
            {tx.height} {time && <Time millis={time} />}
          </Fact>
          <Fact label={t('proposal.execution.gas')}>
            {formatAmount(BigInt(tx.gasUsed), 0, i18n.language)}
          </Fact>
          <Disclosure summary={t('proposal.execution.events', { count: tx.events.length })}>
            <EventList events={tx.events} />
          </Disclosure>
        </>
      ) : (
        <p className="empty">{t('proposal.execution.unavailable')}</p>
      )}
    </>
  )
}
