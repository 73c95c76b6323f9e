import { useTranslation } from 'react-i18next'
import { useRecoilValue } from 'recoil'
import { treasurySelector } from '../../state/daos/daoSelectors'
import { TokenAmount } from '../../ui/TokenAmount'
import { useDao } from './useDao'

export function Treasury() {
  const { t } = useTranslation()
  const holdings = useRecoilValue(treasurySelector(useDao()))
  if (holdings.length === 0) return <p className="empty">{t('dao.emptyTreasury')}</p>
  return (
    <ul className="rows">
      {holdings.map(({ token, amount }) => (
        <li key={`${token.type}/${token.denom}`} className="row">
          <TokenAmount token={token} amount={amount} />
        </li>
      ))}
    </ul>
  )
}
