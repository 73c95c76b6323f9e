import type { ReactNode } from 'react'
import { useTranslation } from 'react-i18next'
import type { Position } from '../../../core/daos/staking/types'
import type { CosmosMsg } from '../../../core/cosmos/cosmosMsg'
import { type Expiration, isExpired } from '../../../core/cosmos/expiration'
import { latestBlockSelector } from '../../../state/blocks'
import { useOptional } from '../../../state/useOptional'
import type { Transaction } from '../../../state/useTransaction'
import { Sentence } from '../../../ui/Sentence'
import { ExpirationText } from '../../../ui/Time'
import { PeriodText } from '../PeriodText'

type Props<Amount> = {
  position: Position<Amount>
  claimMsg: CosmosMsg
  transaction: Transaction
  children(amount: Amount): ReactNode
}

/** How long unstaking takes, what is on its way back, and the button that collects it. */
export function Unstaking<Amount>({ position, claimMsg, transaction, children }: Props<Amount>) {
  const { t } = useTranslation()
  const { unstakingPeriod: period, claims } = position
  const block = useOptional(latestBlockSelector())
  const isDue = (releaseAt: Expiration) => block !== undefined && isExpired(releaseAt, block)

  return (
    <>
      <p className="muted">
        {t('staking.hint')}{' '}
        {period ? (
          <Sentence id="staking.period" values={{ period: <PeriodText period={period} /> }} />
        ) : (
          t('staking.noPeriod')
        )}
      </p>
      {claims.length > 0 && (
        <>
          <h3>{t('staking.unstaking')}</h3>
          <ul className="rows">
            {claims.map(({ amount, releaseAt }, index) => (
              <li key={index} className="row">
                <span className="grow">{children(amount)}</span>
                <span className="muted">
                  {isDue(releaseAt) ? (
                    t('staking.claimNow')
                  ) : (
                    <Sentence
                      id="staking.claimAt"
                      values={{ when: <ExpirationText expiration={releaseAt} /> }}
                    />
                  )}
                </span>
              </li>
            ))}
          </ul>
          <button
            type="button"
            disabled={!transaction.canSend || !claims.some(({ releaseAt }) => isDue(releaseAt))}
            onClick={() => transaction.send([claimMsg])}
          >
            {t('staking.claim')}
          </button>
        </>
      )}
    </>
  )
}
