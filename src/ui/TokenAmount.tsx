import { memo } from 'react'
import { useTranslation } from 'react-i18next'
import { formatAmount, isBaseUnits } from '../core/cosmos/amount'
import type { TokenRef } from '../core/cosmos/token'
import { Address } from './Address'
import { AddressEnd } from './AddressEnd'
import { useDisplay } from './DisplayContext'
import { SafeText } from './SafeText'

type Props = {
  token: TokenRef
  /** In base units. */
  amount: string
  /** Adds the base units and the denom or contract, as the message has them. */
  detailed?: boolean
  /** Leaves out which token it is, where an amount just before has said so. */
  repeated?: boolean
}

/** An exact amount of a token. A token without metadata stays in base units, and says so. */
export function TokenAmount({ token: ref, amount, detailed = false, repeated = false }: Props) {
  const { t, i18n } = useTranslation()
  const token = useDisplay().useToken(ref)
  const symbol = isBaseUnits(amount) ? token?.symbol : undefined
  const isFlagged = symbol && !token?.verified && !token?.isOurs && !repeated
  const showsBaseUnits = detailed || !symbol

  // One layout serves before and after the token is described, so that its answer does not rebuild the rest.
  return (
    <span className="amount">
      {token && symbol && (
        <span className="amount-value">
          {formatAmount(amount, token.decimals, i18n.language)} <SafeText>{symbol}</SafeText>
        </span>
      )}
      {symbol && token?.isOurs && !detailed && !repeated && (
        <>
          {' '}
          <AddressEnd address={ref.denom} />
        </>
      )}
      {isFlagged && (
        <>
          {' '}
          <span className="tag warning" title={t('ui.unverifiedHint')} data-warning="unverifiedToken">
            {t('ui.unverified')}
          </span>
        </>
      )}
      {(showsBaseUnits || isFlagged) && (
        <span className={symbol ? (detailed ? 'amount-detail' : 'muted') : undefined}>
          {symbol && ' '}
          {showsBaseUnits && (
            <>
              <SafeText>{amount}</SafeText> {t('ui.baseUnitsOf')}{' '}
            </>
          )}
          <Denom type={ref.type} denom={ref.denom} short={!detailed} />
        </span>
      )}
    </span>
  )
}

const Denom = memo(function Denom({ type, denom, short }: TokenRef & { short: boolean }) {
  if (type === 'cw20') return <Address address={denom} short={short} bare isContract />
  return (
    <span className="mono">
      <SafeText>{denom}</SafeText>
    </span>
  )
})
