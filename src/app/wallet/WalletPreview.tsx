import { useEffect, useRef } from 'react'
import { useTranslation } from 'react-i18next'
import type { CosmosMsg } from '../../core/cosmos/cosmosMsg'
import { useTransaction } from '../../state/useTransaction'
import { useAccount } from '../../state/useWallets'
import { Address } from '../../ui/Address'
import { Fact } from '../../ui/Fact'
import { Notice } from '../../ui/Notice'
import { ReviewedCards } from '../review/ReviewedCards'
import { Boundary } from '../shell/Boundary'
import { TransactionStatus } from '../shell/TransactionStatus'
import { SentTransaction } from './SentTransaction'

type Props = { sender: string; msgs: CosmosMsg[]; onSent(): void; onBack(): void; onStartAgain(): void }

/** Cards decoded from the very messages that get signed, and then what became of them. */
export function WalletPreview({ sender, msgs, onSent, onBack, onStartAgain }: Props) {
  const { t } = useTranslation()
  const transaction = useTransaction()
  const { stage, outcome } = transaction
  // Messages may name their sender, so no other account may sign the ones that were made for this one.
  const isSender = useAccount()?.address === sender
  const isUnderWay = stage !== undefined || outcome?.state === 'pending'
  const sent = outcome?.state === 'succeeded' ? outcome.tx : undefined
  const heading = useRef<HTMLHeadingElement>(null)
  useEffect(() => heading.current?.focus(), [sent])

  return (
    <div className="stack">
      <h2 ref={heading} tabIndex={-1}>
        {t(sent ? 'walletMode.sent' : 'compose.previewTitle')}
      </h2>
      <Fact label={t('walletMode.sender')}>
        <Address address={sender} />
      </Fact>
      <Boundary>{sent ? <SentTransaction msgs={msgs} tx={sent} /> : <ReviewedCards msgs={msgs} />}</Boundary>
      {isSender || isUnderWay || sent ? (
        <TransactionStatus transaction={transaction} />
      ) : (
        <Notice tone="warning">{t('walletMode.accountChanged')}</Notice>
      )}
      <div className="buttons">
        {sent ? (
          <button type="button" className="primary" onClick={onStartAgain}>
            {t('walletMode.startAgain')}
          </button>
        ) : (
          <button
            type="button"
            className="primary"
            disabled={!isSender || !transaction.canSend}
            onClick={() => transaction.send(msgs, onSent)}
          >
            {t('walletMode.send')}
          </button>
        )}
        <button type="button" disabled={isUnderWay} onClick={onBack}>
          {t(sent ? 'walletMode.reuse' : 'compose.back')}
        </button>
      </div>
    </div>
  )
}
