import { Scale } from 'lucide-react'
import { useTranslation } from 'react-i18next'
import type { TokenRef } from '../../core/cosmos/token'
import { MOST_BLOCKS } from '../../core/ledger/blockEntries'
import type { Ledger } from '../../core/ledger/queryLedger'
import { MOST_TXS } from '../../core/ledger/syncHistory'
import { Notice } from '../../ui/Notice'
import { Sentence } from '../../ui/Sentence'
import { Time } from '../../ui/Time'
import { SignedAmount } from './SignedAmount'

/** Says how far back the ledger reaches, and whether it adds up to the balances. */
export function Reconciliation({
  ledger: { accounts, reach, holes, addsUp },
  isSpam,
}: {
  ledger: Ledger
  isSpam(token: TokenRef): boolean
}) {
  const { t } = useTranslation()
  const differing = accounts.flatMap(({ token, difference }) => (difference ? { token, difference } : []))
  const shown = differing.filter(({ token }) => !isSpam(token))
  const unchecked = accounts.filter(({ difference }) => difference === null).length

  return (
    <div className="stack tight" data-reconciled={addsUp}>
      {reach !== undefined && (
        <Notice tone="warning" code="shortHistory">
          {reach ? (
            <Sentence
              id="ledger.reach"
              values={{
                when: reach.time ? <Time millis={reach.time} /> : t('ui.atBlock', { height: reach.height }),
              }}
            />
          ) : (
            t('ledger.noIndex')
          )}
        </Notice>
      )}
      {holes.length > 0 && (
        <Notice tone="warning" code="shortHistory">
          {holes.map((hole) => (
            <p key={hole} data-hole={hole}>
              {t(`ledger.holes.${hole}`, { transactions: MOST_TXS, blocks: MOST_BLOCKS })}
            </p>
          ))}
        </Notice>
      )}
      {shown.length > 0 && (
        <Notice tone="warning" code="unexplained">
          <p>{t('ledger.unexplained')}</p>
          {shown.map(({ token, difference }) => (
            <p key={token.denom}>
              <SignedAmount token={token} amount={difference} />
            </p>
          ))}
          <p className="small">{t('ledger.causes')}</p>
        </Notice>
      )}
      <p className="muted small">
        {addsUp && (
          <>
            <Scale /> {t('ledger.reconciled')}{' '}
          </>
        )}
        {differing.length > shown.length &&
          t('ledger.unknownDiffer', { number: differing.length - shown.length })}{' '}
        {unchecked > 0 && t('ledger.unchecked', { number: unchecked })}
      </p>
    </div>
  )
}
