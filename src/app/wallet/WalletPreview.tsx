import { useEffect, useMemo, useRef } from 'react'
import { useTranslation } from 'react-i18next'
import { ExecutionContext } from '../../actionBase/execution'
import { MessageCards } from '../../cards/MessageCards'
import type { Tx } from '../../core/chain/transactions'
import type { CosmosMsg } from '../../core/cosmos/cosmosMsg'
import { type DraftAction } from '../../core/read/fieldValues'
import { useChain } from '../../state/connection'
import { type OutboxEntry, isOnItsWay, type SourceForm } from '../../state/outbox/OutboxEntry'
import { changeEntry } from '../../state/outbox/outbox'
import { useShowInForm } from '../../state/outbox/shownInForm'
import { useTransaction } from '../../state/useTransaction'
import { useAccount } from '../../state/useWallets'
import { Address } from '../../ui/Address'
import { Disclosure } from '../../ui/Disclosure'
import { EventList } from '../../ui/EventList'
import { Fact } from '../../ui/Fact'
import { Notice } from '../../ui/Notice'
import { CheckedButton } from '../review/CheckedButton'
import { ReviewedCards } from '../review/ReviewedCards'
import { Boundary } from '../shell/Boundary'
import { TransactionStatus } from '../shell/TransactionStatus'
import { LedgerWarning } from '../transactions/LedgerWarning'
import { OutcomeNotice } from '../transactions/OutcomeNotice'
import { PendingNotice } from '../transactions/PendingNotice'
import { StoredCodes } from './StoredCodes'

type Props = {
  sender: string
  msgs: CosmosMsg[]
  source: SourceForm
  /** The transaction of these messages, once it is signed. */
  sent?: OutboxEntry
  reread?(): Promise<CosmosMsg[][]>
  onBack(): void
  onStartAgain(actions: DraftAction[]): void
}

/** Cards decoded from the very messages that get signed, and then what became of them. */
export function WalletPreview({ sender, msgs, source, sent, reread, onBack, onStartAgain }: Props) {
  const { t } = useTranslation()
  const chain = useChain()
  const transaction = useTransaction(source)
  // Messages may name their sender, so no other account may sign the ones that were made for this one.
  const isSender = useAccount()?.address === sender
  const isUnderWay = transaction.stage !== undefined || isOnItsWay(sent)
  const tx = sent?.outcome?.state === 'succeeded' ? sent.outcome.tx : undefined
  const heading = useRef<HTMLHeadingElement>(null)
  const hash = tx?.hash
  useShowInForm(sent?.hash)
  useEffect(() => {
    heading.current?.focus()
    if (hash) changeEntry(hash, { isSeen: true })
  }, [hash])

  return (
    <div className="stack">
      <h2 ref={heading} tabIndex={-1}>
        {t(tx ? 'walletMode.sent' : 'compose.previewTitle')}
      </h2>
      <Fact label={t('walletMode.sender')}>
        <Address address={sender} />
      </Fact>
      <Boundary>{tx ? <SentTransaction msgs={msgs} tx={tx} /> : <ReviewedCards msgs={msgs} />}</Boundary>
      {tx && <StoredCodes events={tx.events} onInstantiate={onStartAgain} />}
      {!sent && <LedgerWarning messages={msgs} />}
      {sent?.outcome ? (
        <OutcomeNotice chain={chain} outcome={sent.outcome} />
      ) : sent ? (
        <PendingNotice chain={chain} entry={sent} />
      ) : isSender || isUnderWay ? (
        <TransactionStatus transaction={transaction} />
      ) : (
        <Notice tone="warning">{t('walletMode.accountChanged')}</Notice>
      )}
      {!tx && (
        <CheckedButton
          lists={[msgs]}
          purpose="send"
          reread={reread}
          transaction={transaction}
          disabled={!isSender}
          onSign={(send) => send(msgs)}
        >
          {t('walletMode.send')}
        </CheckedButton>
      )}
      <div className="buttons">
        {tx && (
          <button type="button" className="primary" onClick={() => onStartAgain([])}>
            {t('walletMode.startAgain')}
          </button>
        )}
        <button type="button" disabled={isUnderWay && !tx} onClick={onBack}>
          {t(tx ? 'walletMode.reuse' : 'compose.back')}
        </button>
      </div>
    </div>
  )
}

/** The cards of messages that have run, with the events that they caused. */
function SentTransaction({ msgs, tx: { events } }: { msgs: CosmosMsg[]; tx: Tx }) {
  const { t } = useTranslation()
  const execution = useMemo(() => ({ msgs, events }), [msgs, events])
  return (
    <ExecutionContext.Provider value={execution}>
      <MessageCards msgs={msgs} />
      <Disclosure summary={t('proposal.execution.events', { count: events.length })}>
        <EventList events={events} />
      </Disclosure>
    </ExecutionContext.Provider>
  )
}
