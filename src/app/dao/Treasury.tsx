import { useTranslation } from 'react-i18next'
import { useRecoilValue } from 'recoil'
import { listedCw20sSelector, treasurySelector } from '../../state/daos/daoSelectors'
import { useNaming } from '../../state/names/NamingContext'
import { useOptional } from '../../state/useOptional'
import { BalanceRow } from '../treasury/BalanceRow'
import { useDao } from './useDao'

const SHOWN = 6

/** The first of the tokens that the DAO lists. The treasury's own page has all that it owns. */
export function Treasury() {
  const { t } = useTranslation()
  const dao = useDao()
  const { vouched } = useNaming()
  const holdings = useRecoilValue(treasurySelector(dao))
  const listed = new Set(useOptional(listedCw20sSelector(dao)))
  const isTrusted = ({ token }: (typeof holdings)[number]) =>
    Number(token.verified || vouched.includes(token.denom))
  const silent = [...listed].filter((denom) => !holdings.some(({ token }) => token.denom === denom))
  const balances = [
    ...holdings.toSorted((a, b) => isTrusted(b) - isTrusted(a)),
    ...silent.map((denom) => ({ token: { type: 'cw20' as const, denom }, amount: null })),
  ]
  if (balances.length === 0) return <p className="empty">{t('dao.emptyTreasury')}</p>

  return (
    <>
      <ul className="rows">
        {balances.slice(0, SHOWN).map((balance) => (
          <BalanceRow key={balance.token.denom} {...balance} />
        ))}
      </ul>
      {balances.length > SHOWN && (
        <p className="muted small">{t('treasury.more', { count: balances.length - SHOWN })}</p>
      )}
    </>
  )
}
