import { fromBech32, toBech32 } from '@cosmjs/encoding'
import { addressPrefix, isAddress } from './address'

const OPERATOR = 'valoper'

/** The bech32 prefix of a chain's validators. */
export function validatorPrefix(accountPrefix: string): string {
  return accountPrefix + OPERATOR
}

/**
 * The validator that an account operates: the same bytes under another prefix. Undefined for
 * what is no address.
 */
export function operatedValidator(account: string): string | undefined {
  return isAddress(account) ? withPrefix(account, validatorPrefix(addressPrefix(account))) : undefined
}

export function operatorAccount(validator: string): string | undefined {
  const prefix = addressPrefix(validator)
  const isValidator = isAddress(validator) && prefix.endsWith(OPERATOR) && prefix !== OPERATOR
  return isValidator ? withPrefix(validator, prefix.slice(0, -OPERATOR.length)) : undefined
}

function withPrefix(address: string, prefix: string): string {
  return toBech32(prefix, fromBech32(address, address.length).data, address.length + OPERATOR.length)
}
