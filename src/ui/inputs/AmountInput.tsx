import { useEffect, useRef } from 'react'
import { useTranslation } from 'react-i18next'
import { isBaseUnits, parseTypedAmount, toDecimalText } from '../../core/cosmos/amount'
import { sameToken, type TokenRef } from '../../core/cosmos/token'
import { useDisplay } from '../DisplayContext'
import { SafeText } from '../SafeText'
import { TokenAmount } from '../TokenAmount'
import { decimalKeypad } from './decimalKeypad'
import { InputFrame } from './InputFrame'
import { UNREAD, type InputProps, useInput } from './useInput'
import { useTypedText } from './useTypedText'

type Props = InputProps & {
  token: TokenRef
  /** Shows what the sender holds, and warns when the amount is more. */
  showBalance?: boolean
  allowZero?: boolean
}

/** An amount, typed in the token's display unit and stored in base units. */
export function AmountInput({ token: ref, showBalance = false, allowZero = false, ...props }: Props) {
  const { t, i18n } = useTranslation()
  const token = useDisplay().useToken(ref)
  const decimals = token?.decimals

  function check(value: string): true | string {
    if (isBaseUnits(value)) return allowZero || value !== '0' || t('validation.positive')
    if (decimals === undefined) return t('validation.amount.tokenLoading')
    const parsed = parseTypedAmount(value.replace(UNREAD, ''), decimals, i18n.language)
    // Text that reads well now was saved in another language, or before its token was known.
    return t(`validation.amount.${'fault' in parsed ? parsed.fault : 'unread'}`, { count: decimals })
  }

  const input = useInput<string>(props, check)
  const value = input.value ?? ''
  const [text, setText] = useTypedText(value, () => toText(value, decimals))

  function enter(typed: string) {
    const parsed = decimals === undefined ? undefined : parseTypedAmount(typed, decimals, i18n.language)
    const stored = parsed && 'amount' in parsed ? parsed.amount : typed && UNREAD + typed
    setText(typed, stored)
    if (stored !== value) input.setValue(stored)
  }

  // When the token changes, "5" in the box must go on meaning 5, so its base units are worked out again.
  const shown = useRef({ text, decimals })
  useEffect(() => {
    const before = shown.current
    if (!props.disabled && before.decimals !== decimals && before.text !== '') enter(before.text)
    else shown.current.text = text
    shown.current.decimals = decimals
  })

  return (
    <InputFrame {...props} input={input} text={() => <TokenAmount token={ref} amount={value} detailed />}>
      <div className="with-unit">
        <input
          {...input.control}
          type="text"
          inputMode={decimalKeypad()}
          autoComplete="off"
          value={text}
          onChange={(event) => enter(event.target.value)}
        />
        <SafeText>{token?.symbol ?? t('ui.baseUnits')}</SafeText>
      </div>
      <div className="field-note muted">
        {isBaseUnits(value) && <span>{t('ui.inBaseUnits', { amount: value })}</span>}
        {showBalance && <Balance token={ref} amount={value} onUseAll={input.setValue} />}
      </div>
    </InputFrame>
  )
}

function toText(value: string, decimals: number | undefined): string {
  if (!isBaseUnits(value)) return value.replace(UNREAD, '')
  return decimals === undefined ? '' : toDecimalText(value, decimals)
}

function Balance({
  token,
  amount,
  onUseAll,
}: {
  token: TokenRef
  amount: string
  onUseAll(all: string): void
}) {
  const { t } = useTranslation()
  const holdings = useDisplay().useHoldings()
  // Every native balance is known, but only those of listed cw20s.
  const unlisted = holdings && token.type === 'native' && token.denom !== '' ? '0' : undefined
  const held = holdings?.find((holding) => sameToken(holding.token, token))?.amount ?? unlisted
  if (held === undefined) return null
  return (
    <>
      <span>
        {t('ui.balance')} <TokenAmount token={token} amount={held} />{' '}
        <button type="button" className="link" onClick={() => onUseAll(held)}>
          {t('ui.useAll')}
        </button>
      </span>
      {isBaseUnits(amount) && BigInt(amount) > BigInt(held) && (
        <span className="warning-text">{t('ui.exceedsBalance')}</span>
      )}
    </>
  )
}
