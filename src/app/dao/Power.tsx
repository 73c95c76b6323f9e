import { useTranslation } from 'react-i18next'
import { powerTokenSelector } from '../../state/daos/daoSelectors'
import { formatAmount } from '../../core/cosmos/amount'
import { tokenSelector } from '../../state/tokens'
import { useOptional } from '../../state/useOptional'
import { useDao } from './useDao'

/** Voting power: a weight as it is, or staked tokens in their display unit. */
export function Power({ amount }: { amount: string | bigint }) {
  return <span className="number">{usePowerText()(amount)}</span>
}

export function usePowerText(): (amount: string | bigint) => string {
  const { i18n } = useTranslation()
  const ref = useOptional(powerTokenSelector(useDao().votingModule))
  const token = useOptional(ref ? tokenSelector(ref) : undefined)
  return (amount) => formatAmount(amount, token?.decimals ?? 0, i18n.language)
}
