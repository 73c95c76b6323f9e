import { useTranslation } from 'react-i18next'
import { queryStake } from '../../core/treasury/queryStake'
import { chainReading, useReading } from '../../state/chainReading'
import { Address } from '../../ui/Address'
import { LongList } from '../../ui/LongList'
import { Sentence } from '../../ui/Sentence'
import { Time } from '../../ui/Time'
import { TokenAmount } from '../../ui/TokenAmount'
import { useDao } from '../dao/useDao'
import { ReadingPanel } from '../shell/ReadingView'

const stakeReading = chainReading('stake', ({ rpc }, dao: string) => queryStake(rpc, dao))

export function StakePanel() {
  const { t } = useTranslation()
  return (
    <ReadingPanel title={t('treasury.staking')} reading={useReading(stakeReading(useDao().address))}>
      {(stakes) => (
        <LongList items={stakes} step={20}>
          {(stake, index) => (
            <li key={index} className="row" data-stake={stake.kind}>
              <span className="grow">
                <TokenAmount token={{ type: 'native', denom: stake.denom }} amount={stake.amount} />
              </span>
              <span className="tag">{t(`treasury.stake.${stake.kind}`)}</span>
              <span className="full-row muted small">
                <Address address={stake.validator} short />
                {stake.kind === 'unbonding' && (
                  <span className="block">
                    <Sentence id="treasury.backAt" values={{ when: <Time millis={stake.endsAt} /> }} />
                  </span>
                )}
              </span>
            </li>
          )}
        </LongList>
      )}
    </ReadingPanel>
  )
}
