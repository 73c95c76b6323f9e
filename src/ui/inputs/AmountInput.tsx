import { type CSSProperties, useLayoutEffect, useRef, useState } from 'react'
import { useTranslation } from 'react-i18next'
import { isBaseUnits, parseTypedAmount, toDecimalText } from '../../core/cosmos/amount'
import { sameToken, type Token, type TokenRef } from '../../core/cosmos/token'
import { useDisplay } from '../DisplayContext'
import { SafeText } from '../SafeText'
import { TokenAmount } from '../TokenAmount'
import { amountBoxes } from './changeToken'
import { decimalKeypad } from './decimalKeypad'
import { InputFrame } from './InputFrame'
import { UNREAD, type InputProps, useInput } from './useInput'

type Props = InputProps & {
  token: TokenRef
  /** Shows what the sender holds, and warns when the amount is more. */
  showBalance?: boolean
  allowZero?: boolean
}

/**
 * What was put in the box, and what that was stored as. `isBase` says that it counts base
 * units, whatever the token.
 */
type Entry = { text: string; value: string; decimals?: number; isBase?: boolean }

/** An amount, typed in the token's display unit and stored in base units. */
export function AmountInput({ token: given, showBalance = false, allowZero = false, ...props }: Props) {
  const { t, i18n } = useTranslation()
  // Copied, since the form changes its objects in place, which would hide that the token has changed.
  const ref = { type: given.type, denom: given.denom }
  const { useToken, findToken } = useDisplay()
  const token = useToken(ref)
  const decimals = token?.decimals
  const isUnchosen = ref.denom === '' && !token?.symbol

  function check(value: string): true | string {
    if (isBaseUnits(value)) return allowZero || value !== '0' || t('validation.positive')
    if (isUnchosen) return t('validation.amount.noToken')
    if (decimals === undefined) return t('validation.amount.tokenLoading')
    const parsed = parseTypedAmount(value.replace(UNREAD, ''), decimals, i18n.language)
    // Text that parses now but is marked as unread was saved in another language, or before
    // its token was known.
    return t(`validation.amount.${'fault' in parsed ? parsed.fault : 'unread'}`, { count: decimals })
  }

  const input = useInput<string>(props, check)
  const value = input.value ?? ''
  const [typed, setTyped] = useState<Entry>()
  const entry: Entry =
    typed?.value === value
      ? typed
      : { text: toText(value, decimals), value, decimals, isBase: isBaseUnits(value) && !token?.symbol }
  const text = entry.decimals === decimals ? entry.text : toText(value, decimals)
  // What is typed before a token is chosen and described counts whole tokens, so the box must
  // not say base units.
  const hasUnit = token !== undefined && (!isUnchosen || entry.isBase)

  function enter(text: string, known: Token | undefined, isBase?: boolean) {
    // Without a token, the text is stored as unread. As a number it would be taken for base units after a
    // reload or an undo.
    const parsed = known && !isUnchosen && parseTypedAmount(text, known.decimals, i18n.language)
    const stored = parsed && 'amount' in parsed ? parsed.amount : text && UNREAD + text
    // Beside a token that has no symbol, the box says that it counts base units.
    isBase ??= known && known.symbol === null && !isUnchosen
    setTyped({ text, value: stored, decimals: known?.decimals, isBase })
    if (stored !== value) input.setValue(stored)
    if (known || isUnchosen || text === '') return
    // The amount stays unread, and so invalid, where the node cannot describe its token.
    findToken?.(ref).then(
      (found) => {
        const now = box.current
        if (now?.entry.value === stored && sameToken(now.ref, ref)) now.enter(text, found, isBase)
      },
      () => undefined,
    )
  }

  const current = { ref, token, entry, text, enter }
  const box = useRef<typeof current>()
  useLayoutEffect(() => {
    const prepare = () => {
      const before = box.current
      return () => {
        const now = box.current
        if (!before || !now || sameToken(before.ref, now.ref) || before.entry.value === '') return
        // When the token changes, "5" still means 5 tokens. An amount in base units, as for a misspelt denom,
        // stays in base units.
        const { isBase, value } = before.entry
        if (isBase && isBaseUnits(value) && !before.token?.symbol) setTyped(before.entry)
        else now.enter(before.text, now.token, false)
      }
    }
    if (!props.disabled) amountBoxes.add(prepare)
    box.current = current
    return () => {
      amountBoxes.delete(prepare)
      box.current = undefined
    }
  })

  return (
    <InputFrame {...props} input={input} text={() => <TokenAmount token={ref} amount={value} detailed />}>
      <div className="with-unit amount-box" style={{ '--length': text.length } as CSSProperties}>
        <input
          {...input.control}
          type="text"
          inputMode={decimalKeypad()}
          autoComplete="off"
          value={text}
          onChange={(event) => enter(event.target.value, token)}
        />
        <SafeText>{token?.symbol ?? (hasUnit ? t('ui.baseUnits') : '')}</SafeText>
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
  const { useHoldings, feeReserve } = useDisplay()
  const holdings = useHoldings()
  // Every native balance is known, but only those of listed cw20s.
  const unlisted = holdings && token.type === 'native' && token.denom !== '' ? '0' : undefined
  const held = holdings?.find((holding) => sameToken(holding.token, token))?.amount ?? unlisted
  if (held === undefined) return null
  const reserved = feeReserve?.denom === token.denom ? feeReserve.amount : '0'
  const all = BigInt(held) > BigInt(reserved) ? String(BigInt(held) - BigInt(reserved)) : '0'
  return (
    <>
      <span>
        {t('ui.balance')} <TokenAmount token={token} amount={held} />{' '}
        <button type="button" className="link" onClick={() => onUseAll(all)}>
          {t('ui.useAll')}
        </button>
      </span>
      {reserved !== '0' && amount === all && (
        <span>
          {t('editor.leftForFee')} <TokenAmount token={token} amount={String(BigInt(held) - BigInt(all))} />
        </span>
      )}
      {isBaseUnits(amount) && BigInt(amount) > BigInt(held) && (
        <span className="warning-text">{t('ui.exceedsBalance')}</span>
      )}
    </>
  )
}
