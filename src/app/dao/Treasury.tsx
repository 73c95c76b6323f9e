import { useTranslation } from 'react-i18next'
import { useRecoilValue, waitForAll } from 'recoil'
import { listedCw20sSelector, powerTokenSelector } from '../../state/daos/daoSelectors'
import { useNaming } from '../../state/names/NamingContext'
import { holdingsSelector } from '../../state/tokens'
import { BalanceRow } from '../treasury/BalanceRow'
import { useDao } from './useDao'

const SHOWN = 6

/**
 * Shows only the first tokens that the DAO lists, to limit the queries. The treasury's own page has the rest.
 */
export function Treasury() {
  const { t } = useTranslation()
  const dao = useDao()
  const { vouched } = useNaming()
  const [listed, power] = useRecoilValue(
    waitForAll([listedCw20sSelector(dao), powerTokenSelector(dao.votingModule)]),
  )
  const all = [...new Set([...(power?.type === 'cw20' ? [power.denom] : []), ...listed])]
  const isVouched = (denom: string) => Number(vouched.includes(denom))
  const cw20s = all.length > SHOWN ? all.toSorted((a, b) => isVouched(b) - isVouched(a)).slice(0, SHOWN) : all
  const holdings = useRecoilValue(holdingsSelector({ address: dao.address, cw20s }))

  const rank = ({ token }: (typeof holdings)[number]) => Number(token.verified) || isVouched(token.denom)
  const isAbsent = (denom: string) => !holdings.some(({ token }) => token.denom === denom)
  const shown = [
    ...holdings.toSorted((a, b) => rank(b) - rank(a)),
    ...cw20s.filter(isAbsent).map((denom) => ({ token: { type: 'cw20' as const, denom }, amount: null })),
  ].slice(0, SHOWN)
  const rest = holdings.length + all.filter(isAbsent).length - shown.length
  if (shown.length === 0) return <p className="empty">{t('dao.emptyTreasury')}</p>

  return (
    <>
      <ul className="rows">
        {shown.map((balance) => (
          <BalanceRow key={balance.token.denom} {...balance} />
        ))}
      </ul>
      {rest > 0 && <p className="muted small">{t('treasury.more', { count: rest })}</p>}
    </>
  )
}
