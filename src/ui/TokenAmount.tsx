import { useTranslation } from 'react-i18next'
import { formatAmount, isBaseUnits } from '../cosmos/amount'
import type { TokenRef } from '../cosmos/token'
import { Address } from './Address'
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
  const denom =
    ref.type === 'cw20' ? <Address address={ref.denom} short={!detailed} /> : <Denom denom={ref.denom} />
  const baseUnits = (
    <>
      <SafeText>{amount}</SafeText> {t('ui.baseUnitsOf')} {denom}
    </>
  )
  if (!token?.symbol || !isBaseUnits(amount)) return <span className="amount">{baseUnits}</span>

  return (
    <span className="amount">
      <span className="amount-value">
        {formatAmount(amount, token.decimals, i18n.language)} <SafeText>{token.symbol}</SafeText>
      </span>
      {!token.verified && !repeated && (
        <>
          {' '}
          <span className="tag warning" title={t('ui.unverifiedHint')} data-warning="unverifiedToken">
            {t('ui.unverified')}
          </span>
          {!detailed && <span className="muted"> {denom}</span>}
        </>
      )}
      {detailed && <span className="amount-detail"> {baseUnits}</span>}
    </span>
  )
}

function Denom({ denom }: { denom: string }) {
  return (
    <span className="mono">
      <SafeText>{denom}</SafeText>
    </span>
  )
}
