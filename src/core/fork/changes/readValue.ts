import { addressPrefix, isAddress } from '../../cosmos/address'
import { isBaseUnits } from '../../cosmos/amount'
import { isBase64 } from '../../cosmos/isBase64'
import { isJsonObject, type Json, jsonAt, type JsonObject, stringifyJson } from '../../cosmos/json'
import { integerAt, textAt } from '../../cosmos/readJson'
import type { TokenRef } from '../../cosmos/token'
import { type AddressSearch, storedJson } from '../../ours/storedAddresses'
import { fromBase64, toByteString } from '../../vm/sdk/bytes'
import { NONE, partsOf, type Readable } from './Readable'
import { readBytes } from './readBytes'
import { readNumber } from './readNumber'

export type Place = {
  /** The contract that stores the value. Raw addresses get its prefix, and are shown as bytes without it. */
  contract?: string
  /** The names that lead to the value. */
  path?: string[]
  /** Addresses that may be joined to other bytes. */
  known?: string[]
  /** The token that a field of this name counts, where the value itself does not say. */
  tokenFor?(name: string): TokenRef | undefined
}

const REFUNDS = ['always', 'only_passed', 'never']
/** Shorter text that happens to be valid base64 is far more often a word. */
const SHORTEST_BASE64 = 28
const LONGEST_NAME = 128
const SHORTEST_BYTE_LIST = 20
const NANOSECOND_DIGITS = 19
const MAX_NESTING = 4
const TOKEN_FIELD = /^(?:(.*)_)?(denom|token|asset|asset_info|info|token_addr|token_address|token_contract)$/
/** A count of what is staked, such as `total_bond_amount`. */
export const STAKE_FIELD = /^(total_)?(bond|bonded|stake|staked)(_amount|_balances?)?$/

/**
 * Interprets a contract's JSON for display. What is not recognised stays as it is, so no field is left out.
 */
export function readValue(value: Json | undefined, place: Place = {}): Readable {
  return read(value, place.path?.at(-1) ?? '', place, 0)
}

export function searchOf({ contract, known }: Place): AddressSearch | undefined {
  return contract && isAddress(contract) ? { prefix: addressPrefix(contract), known } : undefined
}

function read(value: Json | undefined, name: string, place: Place, nesting: number): Readable {
  if (value === null || value === undefined) return NONE
  if (typeof value === 'boolean') return { kind: 'phrase', id: value ? 'ui.yes' : 'ui.no' }
  if (value === '' || (Array.isArray(value) && value.length === 0)) return { kind: 'phrase', id: 'ui.empty' }
  if (typeof value === 'string') return readText(value, name, place, nesting)
  if (isJsonObject(value)) return readObject(value, name, place, nesting)
  if (!Array.isArray(value)) return readNumber(stringifyJson(value), name, false)
  if (value.length >= SHORTEST_BYTE_LIST && value.every(isByte)) {
    const bytes = Uint8Array.from(value)
    const found = withAddresses(bytes, name, place)
    return found ?? { kind: 'bytes', encoded: stringifyJson(value), size: bytes.length }
  }
  return { kind: 'list', items: value.map((item) => read(item, name, place, nesting)) }
}

function readText(text: string, name: string, place: Place, nesting: number): Readable {
  if (isAddress(text)) return { kind: 'address', address: text }
  if (name === 'refund_policy' && REFUNDS.includes(text))
    return { kind: 'phrase', id: `review.refunds.${text}` }
  if (/^(0|[1-9]\d*)(\.\d+)?$/.test(text)) {
    const token = isBaseUnits(text) && place.tokenFor?.(name)
    return token ? { kind: 'amount', token, amount: text } : readNumber(text, name, true)
  }
  const hex = /^(?:0x)?((?:[\da-f]{2}){32,})$/i.exec(text)?.[1]
  if (hex) return { kind: 'bytes', encoded: text, size: hex.length / 2 }
  // A denom or a long name can be valid base64 too, but it has no padding and rarely mixes
  // both cases with digits.
  const looksEncoded =
    text.endsWith('=') ||
    text.length > LONGEST_NAME ||
    [/[a-z]/, /[A-Z]/, /[\d+]/].every((kind) => kind.test(text))
  if (text.length < SHORTEST_BASE64 || !looksEncoded || !isBase64(text) || /^(ibc|factory)\//.test(text))
    return { kind: 'text', text }

  const bytes = fromBase64(text)
  const inner = nesting < MAX_NESTING ? storedJson(bytes) : undefined
  if (isJsonObject(inner)) return read(inner, name, { ...place, tokenFor: undefined }, nesting + 1)
  return withAddresses(bytes, name, place) ?? { kind: 'bytes', encoded: text, size: bytes.length }
}

function withAddresses(bytes: Uint8Array, name: string, place: Place): Readable | undefined {
  const search = searchOf(place)
  const found = search && readBytes(toByteString(bytes), name, search)
  return found && partsOf(found).some(({ kind }) => kind === 'address') ? found : undefined
}

function readObject(value: JsonObject, name: string, place: Place, nesting: number): Readable {
  const token = assetOf(value, place)
  if (token) return { kind: 'token', token }
  const keys = Object.keys(value)
  const variant = keys.length === 1 ? readVariant(keys[0] ?? '', value) : undefined
  if (variant) return variant

  const tokens = keys.flatMap((key) => {
    const found = tokenAt(value, key, name, place)
    return found ? { key, stem: TOKEN_FIELD.exec(key)?.[1], token: found } : []
  })
  const tokenFor = (field: string) => {
    const isPlain = field === 'amount' || field === 'balance'
    const fitting = tokens.filter(({ stem }) =>
      stem ? field === `${stem}_amount` || (stem === 'staking' && STAKE_FIELD.test(field)) : isPlain,
    )
    return fitting.length === 1 ? fitting[0]?.token : place.tokenFor?.(field)
  }
  const fields = keys.map((key): [string, Readable] => [
    key,
    read(value[key], key, isJsonObject(value[key]) ? place : { ...place, tokenFor }, nesting),
  ])
  // An amount names its own token, so the two fields are one value.
  const amount = fields.find(([key]) => key === 'amount')?.[1]
  const source = amount?.kind === 'amount' ? tokens.find(({ token }) => token === amount.token) : undefined
  const rest = fields.filter(([key]) => key !== source?.key)
  return amount && source && rest.length === 1 ? amount : { kind: 'record', fields: rest }
}

/** The enums that most contracts share: durations, expirations, shares, and variants that hold nothing. */
function readVariant(key: string, value: JsonObject): Readable | undefined {
  const count = integerAt(value, key)?.toString()
  if (key === 'time' && count?.length === NANOSECOND_DIGITS) return readNumber(count, 'timestamp', false)
  if ((key === 'time' || key === 'height') && count) return { kind: 'duration', unit: key, count }
  if (key === 'at_height' && count) return { kind: 'height', height: count }
  if (key === 'at_time' && count && count.length <= 20)
    return { kind: 'time', millis: Number(BigInt(count) / 1_000_000n) }
  const share = key === 'percent' && textAt(value, key)
  if (share) return readNumber(share, key, true)
  if (stringifyJson(value[key]) !== '{}') return undefined
  return key === 'never' ? { kind: 'phrase', id: 'ui.never' } : { kind: 'name', name: key }
}

/** The token that a field of a record names. `name` is the record's own. */
function tokenAt(record: JsonObject, key: string, name: string, place: Place): TokenRef | undefined {
  const value = record[key]
  const kind = name === 'cw20' && key === 'address' ? 'token' : TOKEN_FIELD.exec(key)?.[2]
  if (!kind) return undefined
  if (isJsonObject(value)) return assetOf(value, place)
  if (typeof value !== 'string' || value === '' || kind === 'info') return undefined
  const address = addressOf(value, place)
  if (address) return { type: 'cw20', denom: address }
  return kind === 'denom' ? { type: 'native', denom: value } : undefined
}

/**
 * A token as cw-asset, cw-denom and the exchanges that descend from Terraswap write it, and nothing besides.
 */
function assetOf(value: JsonObject, place: Place): TokenRef | undefined {
  const [key = '', ...others] = Object.keys(value)
  const inner = jsonAt(value, key)
  if (others.length > 0 || (isJsonObject(inner) && Object.keys(inner).length > 1)) return undefined
  const text = textAt(inner) ?? textAt(inner, 'denom') ?? textAt(inner, 'contract_addr')
  if (!text) return undefined
  if (/^native(_?token)?$/i.test(key)) return { type: 'native', denom: text }
  const isCw20 = key === 'cw20' || (/^token$/i.test(key) && textAt(inner, 'contract_addr'))
  const address = isCw20 && addressOf(text, place)
  return address ? { type: 'cw20', denom: address } : undefined
}

function addressOf(text: string, place: Place): string | undefined {
  const found = readText(text, '', place, MAX_NESTING)
  return found.kind === 'address' ? found.address : undefined
}

function isByte(value: Json): value is number {
  return typeof value === 'number' && Number.isInteger(value) && value >= 0 && value < 256
}
