import { type ReactNode, useEffect, useState } from 'react'
import { useTranslation } from 'react-i18next'
import type { ChainConfig } from '../../core/chain/config'
import type { OutboxEntry } from '../../state/outbox/OutboxEntry'
import { finish } from '../../state/outbox/follow'
import { isShared } from '../../state/outbox/outbox'
import { Notice } from '../../ui/Notice'
import { HashOnChain } from '../shell/TxHash'

/** Longer than a few blocks of any shipped chain. */
const SLOW_MS = 20_000

type Props = { chain?: ChainConfig; entry: OutboxEntry; heading?: ReactNode }

/** A transaction on its way. It says that a node has it only once one has said so. */
export function PendingNotice({ chain, entry, heading }: Props) {
  const { t } = useTranslation()
  const { hash, signedAt, isAccepted } = entry
  const [isSlow, setSlow] = useState(false)
  useEffect(() => {
    const timer = setTimeout(() => setSlow(true), signedAt + SLOW_MS - Date.now())
    return () => clearTimeout(timer)
  }, [signedAt])

  return (
    <Notice tone={isSlow ? 'warning' : 'info'}>
      {heading}
      {t(`transaction.stage.${isAccepted ? 'confirming' : 'broadcasting'}`)}{' '}
      {isSlow && <>{t(isAccepted ? 'transaction.slow.accepted' : 'transaction.slow.unsent')} </>}
      {!isShared(entry) && <>{t('transaction.keepTabOpen')} </>}
      <HashOnChain chain={chain} hash={hash} />
      {isSlow && (
        <div className="buttons">
          <button type="button" onClick={() => finish(entry, { state: 'pending', hash })}>
            {t('transaction.stop')}
          </button>
        </div>
      )}
    </Notice>
  )
}
