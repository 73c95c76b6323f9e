import { useId, useState } from 'react'
import { useWatch } from 'react-hook-form'
import { useTranslation } from 'react-i18next'
import { revealInvisible } from '../../core/cosmos/invisible'
import { addressPrefix, looksLikeEvmAddress, normalizeAddress } from '../../core/cosmos/address'
import { fromEvmAddress } from '../../core/cosmos/evmAddress'
import { Address } from '../Address'
import { useDisplay } from '../DisplayContext'
import { makeValidateAddress } from '../validators'
import { CleanedInput } from './CleanedInput'
import type { InputProps } from './useInput'

type Props = InputProps & {
  /** The bech32 prefix to require, where it is not this chain's own. Null takes any. */
  prefix?: string | null
  /** Addresses to offer while typing. By default, those that have a name. */
  suggestions?: { address: string; note?: string }[]
}

export function AddressInput({ prefix, suggestions: given, ...props }: Props) {
  const { t } = useTranslation()
  const { bech32Prefix, evmPrefix, named = [] } = useDisplay()
  const [converted, setConverted] = useState<string>()
  // happy-dom, in which authors test their actions, cannot look up a list whose id has colons.
  const listId = useId().replaceAll(':', '')
  const expected = prefix === null ? undefined : (prefix ?? bech32Prefix) || undefined
  // Offer addresses only after focus, or each of a long form's boxes would hold the whole address book.
  const [wasFocused, setFocused] = useState(false)
  const known = (wasFocused ? named : [])
    .filter(({ address }) => expected !== undefined && addressPrefix(address) === expected)
    .map(({ address, name }) => ({ address, note: revealInvisible(name) }))
  const suggestions = given ?? (known.length > 0 ? known : undefined)
  const takesEvm = expected !== undefined && expected === evmPrefix
  const readEvm = (text: string) =>
    takesEvm && looksLikeEvmAddress(text) ? fromEvmAddress(text, expected) : undefined

  function clean(typed: string): string {
    const text = normalizeAddress(typed)
    const evm = readEvm(text)
    const address = evm && 'address' in evm ? evm.address : undefined
    setConverted(address)
    return address ?? text
  }

  function check(value: unknown): true | string {
    const evm = readEvm(String(value))
    if (!evm) return makeValidateAddress(expected)(value)
    // A valid 0x address is converted as it is typed, so one that is still here was imported.
    return 'fault' in evm
      ? t(`validation.address.${evm.fault}`)
      : t('validation.address.evmUnconverted', { address: evm.address })
  }

  return (
    <CleanedInput
      placeholder={takesEvm ? t('ui.addressOrEvm', { prefix: expected }) : expected && `${expected}1…`}
      {...props}
      clean={clean}
      check={check}
      show={(address) => <Address address={address} />}
      box={{
        className: 'mono',
        autoCapitalize: 'none',
        list: suggestions && listId,
        onFocus: () => setFocused(true),
      }}
      after={
        <>
          {converted && <ConversionNote fieldName={props.fieldName} address={converted} />}
          {suggestions && (
            <datalist id={listId}>
              {suggestions.map(({ address, note }) => (
                <option key={address} value={address} label={note} />
              ))}
            </datalist>
          )}
        </>
      }
    />
  )
}

function ConversionNote({ fieldName, address }: { fieldName: string; address: string }) {
  const { t } = useTranslation()
  if (useWatch({ name: fieldName }) !== address) return null
  return (
    <span className="field-note muted" role="status">
      {t('ui.evmConverted')} <span className="mono">{address}</span>
    </span>
  )
}
