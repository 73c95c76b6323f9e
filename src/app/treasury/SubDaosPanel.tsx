import { useTranslation } from 'react-i18next'
import { Link } from 'react-router'
import { querySubDaoFunds } from '../../core/treasury/querySubDaoFunds'
import { useChain } from '../../state/connection'
import { chainReading, useReading } from '../../state/chainReading'
import { LongList } from '../../ui/LongList'
import { SafeText } from '../../ui/SafeText'
import { useDao } from '../dao/useDao'
import { paths } from '../paths'
import { ReadingPanel } from '../shell/ReadingView'
import { BalanceRow } from './BalanceRow'

const fundsReading = chainReading('subDaoFunds', ({ rpc }, dao: string) => querySubDaoFunds(rpc, dao))

export function SubDaosPanel() {
  const { t } = useTranslation()
  const { chainId } = useChain()
  return (
    <ReadingPanel title={t('treasury.subDaos')} reading={useReading(fundsReading(useDao().address))}>
      {(subDaos) =>
        subDaos.map(({ address, name, isControlled, balances, hasMore }) => (
          <div key={address} data-sub-dao={address}>
            <h3>
              <Link className="one-line" to={paths.treasury(chainId, address)}>
                <SafeText>{name || address}</SafeText>
              </Link>
            </h3>
            {!isControlled && <p className="warning-text small">{t('treasury.notControlled')}</p>}
            {balances.length === 0 && <p className="empty">{t('ui.empty')}</p>}
            <LongList items={balances} step={5}>
              {(balance) => <BalanceRow key={balance.token.denom} {...balance} />}
            </LongList>
            {hasMore && <p className="muted small">{t('treasury.subDaoHasMore')}</p>}
          </div>
        ))
      }
    </ReadingPanel>
  )
}
