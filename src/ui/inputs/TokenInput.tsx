import { useState } from 'react'
import { useFormContext, useWatch } from 'react-hook-form'
import { useTranslation } from 'react-i18next'
import { isAddress, normalizeAddress, shortenAddress } from '../../core/cosmos/address'
import { revealInvisible } from '../../core/cosmos/invisible'
import { DENOM, sameToken, type Token, type TokenRef } from '../../core/cosmos/token'
import { useDisplay } from '../DisplayContext'
import { makeValidateAddress } from '../validators'
import { changeToken } from './changeToken'
import { InputFrame } from './InputFrame'
import { type InputProps, useInput } from './useInput'

const OTHER = 'other'

type Props = InputProps & { onPick?: (denom: string) => void } & (
    | /** Offers one type of token. */ { type: TokenRef['type']; typeFieldName?: undefined }
    | /** Offers both, and stores `native` or `cw20` in this field. */ {
        typeFieldName: string
        type?: undefined
      }
  )

/**
 * Picks one of the sender's tokens, or takes any other, and stores its denom or address. It shows nothing to
 * a reader: the amount that goes with it names the token.
 */
export function TokenInput(props: Props) {
  return props.disabled ? null : <TokenPicker {...props} />
}

function TokenPicker({ type: onlyType, typeFieldName, onPick, ...props }: Props) {
  const { t } = useTranslation()
  const { setValue } = useFormContext()
  const { bech32Prefix, useHoldings } = useDisplay()
  const storedType = useWatch({ name: typeFieldName ?? props.fieldName }) as TokenRef['type']
  const type = onlyType ?? storedType
  const checkDenom = (denom: string) => DENOM.test(denom) || t('validation.denom')
  const input = useInput<string>(
    props,
    type === 'cw20' ? makeValidateAddress(bech32Prefix || undefined) : checkDenom,
  )
  const denom = input.value ?? ''
  const holdings = useHoldings()
  const tokens = (holdings ?? [])
    .map(({ token, note }) => ({ ...token, note }))
    .filter((token) => (onlyType ?? token.type) === token.type)
  const [typing, setTyping] = useState(false)
  const listed = tokens.find((token) => sameToken(token, { type, denom }))
  const isOther = typing || (denom !== '' && !listed && holdings !== undefined)

  function store(token: TokenRef) {
    changeToken(() => {
      if (typeFieldName) setValue(typeFieldName, token.type)
      input.setValue(token.denom)
    })
  }

  function pick(value: string) {
    const token = tokens.find((candidate) => optionValue(candidate) === value)
    setTyping(value === OTHER)
    store(token ?? { type, denom: '' })
    if (token) onPick?.(token.denom)
  }

  /**
   * Without a known prefix, as on another chain, this goes by the text's shape. An address that is being
   * edited stays an address.
   */
  function looksLikeContract(text: string): boolean {
    if (bech32Prefix) return text.startsWith(`${bech32Prefix}1`)
    return (type === 'cw20' ? /^[a-z]+1[a-z\d]*$/ : /^[a-z]+1[a-z\d]{38,}$/).test(text)
  }

  function enter(text: string) {
    const isCw20 = (onlyType ?? 'cw20') === 'cw20' && looksLikeContract(normalizeAddress(text))
    setTyping(true)
    store({
      type: onlyType ?? (isCw20 ? 'cw20' : 'native'),
      denom: isCw20 ? normalizeAddress(text) : text.trim(),
    })
  }

  return (
    <InputFrame {...props} input={input} text={() => null}>
      <select
        {...input.control}
        value={isOther ? OTHER : listed ? optionValue(listed) : ''}
        onChange={(event) => pick(event.target.value)}
      >
        <option value="" disabled>
          {t(holdings === undefined ? 'ui.loading' : 'ui.token.choose')}
        </option>
        {tokens.map((token) => (
          <option key={optionValue(token)} value={optionValue(token)}>
            {optionText(token, tokens, t('ui.unverified'))}
          </option>
        ))}
        <option value={OTHER}>{t('ui.token.other')}</option>
      </select>
      {isOther && (
        <input
          type="text"
          className="mono"
          spellCheck={false}
          aria-label={t(`ui.token.${onlyType ?? 'either'}`)}
          placeholder={t(`ui.token.${onlyType ?? 'either'}`)}
          value={denom}
          onChange={(event) => enter(event.target.value)}
          onBlur={() => {
            input.control.onBlur()
            onPick?.(denom)
          }}
        />
      )}
    </InputFrame>
  )
}

function optionValue({ type, denom }: TokenRef): string {
  return `${type}:${denom}`
}

function optionText(
  { symbol, denom, verified, note }: Token & { note?: string },
  all: Token[],
  unverified: string,
): string {
  const id = isAddress(denom) ? shortenAddress(denom) : denom
  if (symbol === null) return revealInvisible(id)
  if (!verified) return revealInvisible(`${symbol} (${note ?? unverified}, ${id})`)
  const isShared = all.some((other) => other.verified && other.symbol === symbol && other.denom !== denom)
  return revealInvisible(isShared ? `${symbol} (${id})` : symbol)
}
