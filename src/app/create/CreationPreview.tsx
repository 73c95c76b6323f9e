import { useEffect, useRef } from 'react'
import { useTranslation } from 'react-i18next'
import type { CosmosMsg } from '../../core/cosmos/cosmosMsg'
import type { Transaction } from '../../state/useTransaction'
import { CheckedButton } from '../review/CheckedButton'
import { ReviewedCards } from '../review/ReviewedCards'
import { Boundary } from '../shell/Boundary'
import { LedgerWarning } from '../transactions/LedgerWarning'
import { WalletScope } from '../wallet/WalletScope'

type Props = { creator: string; msgs: CosmosMsg[]; transaction: Transaction }

/** The review and the fee of the messages that create a DAO, and the button that signs them. */
export function CreationPreview({ creator, msgs, transaction }: Props) {
  const { t } = useTranslation()
  const heading = useRef<HTMLHeadingElement>(null)
  useEffect(() => heading.current?.focus(), [])
  return (
    <>
      <h2 ref={heading} tabIndex={-1}>
        {t('compose.previewTitle')}
      </h2>
      <Boundary>
        <WalletScope address={creator}>
          <ReviewedCards msgs={msgs} />
          <LedgerWarning messages={msgs} />
          <CheckedButton
            lists={[msgs]}
            purpose="send"
            transaction={transaction}
            onSign={(send) => send(msgs)}
          >
            {t('create.submit')}
          </CheckedButton>
        </WalletScope>
      </Boundary>
    </>
  )
}
