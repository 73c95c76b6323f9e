import { isJsonObject, type Json, jsonAt, stringifyJson } from '../../cosmos/json'
import { checkLimit } from '../../cosmos/limits'
import { MSG_KINDS } from '../../cosmos/msgShape'
import { asTyped } from '../sdk/spellings'
import { looksLikeAddress, type Table, textCell } from './table'

const toCell = (value: Json | undefined) =>
  textCell(typeof value === 'string' ? value : value == null ? '' : stringifyJson(value))
const isAddressText = (value: unknown) => typeof value === 'string' && looksLikeAddress({ text: value })
const isNested = (value: unknown) => isJsonObject(value) || Array.isArray(value)

/**
 * An airdrop list as a table: records or pairs that have an address, or amounts by address.
 * Undefined for other JSON.
 */
export function jsonTable(json: Json): Table | undefined {
  const [only, ...others] = isJsonObject(json) ? Object.entries(json) : []
  const isKeyed = only && isAddressText(only[0])
  const isWrapped = only && others.length === 0 && !MSG_KINDS.includes(only[0]) && !isKeyed
  const list = isKeyed
    ? [only, ...others].map(([address, amount = null]) => ({ address, amount }))
    : isWrapped
      ? only[1]
      : json
  if (
    !Array.isArray(list) ||
    !list.every(isRecord) ||
    !list.some((item) => Object.values(item ?? {}).some(isAddressText))
  )
    return undefined

  checkLimit('rows', list.length)
  const keys = [...new Set(list.flatMap((item) => Object.keys(item ?? {})))]
  checkLimit('columns', keys.length)
  const rows = list.map((item, index) => ({
    number: index + 1,
    cells: keys.map((key) => toCell(jsonAt(item, key))),
  }))
  const header = list.every(isJsonObject) ? [{ number: 0, cells: keys.map(textCell) }] : []
  // Claim a comma as the delimiter, so that the point in JSON's numbers is read as the decimal mark.
  return { rows: [...header, ...rows], delimiter: ',', isMachineMade: true }
}

function isRecord(item: Json): boolean {
  const isMessage = asTyped(item) || MSG_KINDS.some((kind) => jsonAt(item, kind) !== undefined)
  return isNested(item) && !isMessage && !Object.values(item ?? {}).some(isNested)
}
