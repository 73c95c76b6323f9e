import { t } from 'i18next'
import { addressFault, normalizeAddress } from '../core/cosmos/address'
import { parseJson } from '../core/cosmos/json'
import { readMessageList } from '../core/cosmos/readMessages'
import { describeInputError } from './describeInputError'

/** Gives true for a good value, or else the message to show. */
export type Validator = (value: never) => boolean | string | undefined

const DECIMAL = /^(\d+\.?\d*|\.\d+)$/
const MAX_UINT64 = 2n ** 64n - 1n

export function isBlank(value: unknown): boolean {
  return (
    value === undefined ||
    value === null ||
    Number.isNaN(value) ||
    (typeof value === 'string' && !value.trim())
  )
}

/** Zero and false are values, and pass. */
export function validateRequired(value: unknown): true | string {
  return !isBlank(value) || t('validation.required')
}

export function validateNonNegative(value: unknown): true | string {
  return DECIMAL.test(String(value)) || t('validation.nonNegative')
}

export function validatePositive(value: unknown): true | string {
  return (DECIMAL.test(String(value)) && /[1-9]/.test(String(value))) || t('validation.positive')
}

/** A whole number that fits a u64, as code ids, weights and heights must. */
export function validateInteger(value: unknown): true | string {
  if (!/^\d+$/.test(String(value))) return t('validation.integer')
  return (
    BigInt(String(value)) <= MAX_UINT64 || t('validation.integerTooLarge', { max: MAX_UINT64.toString() })
  )
}

/** Checks for a bech32 address with the given prefix, with its own message for each fault. Empty passes. */
export function makeValidateAddress(prefix?: string): (value: unknown) => true | string {
  return (value) => {
    const fault = isBlank(value) ? null : addressFault(normalizeAddress(String(value)), prefix)
    return !fault || t(`validation.address.${fault.code}`, { replace: fault })
  }
}

/** Checks for a bech32 address of any chain. `AddressInput` adds the check of the prefix. */
export const validateAddress = makeValidateAddress()

/** Contracts have 20-byte addresses on some chains, so length cannot tell them from accounts. */
export const validateContractAddress = validateAddress

/** Empty passes. */
export function validateUrl(value: unknown): true | string {
  const text = String(value)
  return isBlank(value) || (/^(https?|ipfs):\/\/\S+$/.test(text) && URL.canParse(text)) || t('validation.url')
}

export function validateJSON(value: unknown): true | string {
  return passesUnlessThrown(() => parseJson(String(value)))
}

/** Checks for the JSON of one message or a list of them, in wire or plain form. */
export function validateCosmosMsg(value: unknown): true | string {
  return passesUnlessThrown(() => {
    if (readMessageList(parseJson(String(value))).length === 0) throw new Error(t('validation.noMessages'))
  })
}

function passesUnlessThrown(check: () => unknown): true | string {
  try {
    check()
    return true
  } catch (error) {
    return describeInputError(error, t)
  }
}
