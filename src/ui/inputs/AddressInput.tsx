import { useId } from 'react'
import { normalizeAddress } from '../../cosmos/address'
import { Address } from '../Address'
import { useDisplay } from '../DisplayContext'
import { makeValidateAddress } from '../validators'
import { CleanedInput } from './CleanedInput'
import type { InputProps } from './useInput'

type Props = InputProps & {
  /** The bech32 prefix to require, where it is not this chain's own. Null takes any. */
  prefix?: string | null
  /** Addresses to offer while typing. */
  suggestions?: { address: string; note?: string }[]
}

export function AddressInput({ prefix, suggestions, ...props }: Props) {
  const { bech32Prefix } = useDisplay()
  const listId = useId()
  const expected = prefix === null ? undefined : (prefix ?? bech32Prefix) || undefined
  return (
    <CleanedInput
      placeholder={expected && `${expected}1…`}
      {...props}
      clean={normalizeAddress}
      check={makeValidateAddress(expected)}
      show={(address) => <Address address={address} />}
      box={{ className: 'mono', autoCapitalize: 'none', list: suggestions && listId }}
      after={
        suggestions && (
          <datalist id={listId}>
            {suggestions.map(({ address, note }) => (
              <option key={address} value={address} label={note} />
            ))}
          </datalist>
        )
      }
    />
  )
}
