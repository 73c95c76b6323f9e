import { decimalAtomics } from '../../cosmos/decimal'
import { sameJson } from '../../cosmos/json'
import type { TokenRef } from '../../cosmos/token'
import { splitKey } from '../../ours/storedAddresses'
import { fromBase64, toByteString } from '../../vm/sdk/bytes'
import type { StateChange, Stored } from '../Rehearsal'
import { NONE, type Readable } from './Readable'
import { readBytes } from './readBytes'
import { type Place, readValue, searchOf, STAKE_FIELD } from './readValue'
import { valueOf } from './values'

/** What contracts call themselves, by address. */
type Stated = Record<string, { name?: string } | undefined>

/** One field's old and new value. `label` is its key, and then the fields of `path`. */
export type ReadableField = { path: string[]; label: Readable[]; before: Readable; after: Readable }
export type ReadableChange = ReadableField & { change: StateChange }

const CW20_AMOUNTS = ['balance', 'total_supply', 'allowance', 'cap']

/** One entry of a contract's storage. `key` is in hex, and `name` is what the contract calls itself. */
export function readStored(
  { contract, key, value }: { contract: string; key: string; value: Stored | undefined },
  { name, known = [] }: { name?: string; known?: string[] } = {},
): { label: Readable[]; value: Readable } {
  const { label, read } = openEntry(contract, key, { [contract]: { name } }, known)
  return { label, value: read(value) }
}

/**
 * One row for each field that differs. `known` addresses are also found where a key joins
 * them to other bytes.
 */
export function readableChanges(
  change: StateChange,
  contracts: Stated = {},
  known: string[] = [],
): ReadableChange[] {
  const { label, read } = openEntry(change.contract, change.key, contracts, known)
  const [before, after] = [read(change.before), read(change.after)]
  const fields = differingFields(before, after, label)
  // Values can differ by less than is shown, such as a nanosecond.
  return (fields.length > 0 ? fields : [{ path: [], label, before, after }]).map((field) => ({
    ...field,
    change,
  }))
}

/**
 * The innermost fields that differ. A record that appears or goes, or a list that changes its
 * length, is one value.
 */
export function differingFields(
  before: Readable,
  after: Readable,
  label: Readable[],
  path: string[] = [],
): ReadableField[] {
  if (sameJson(before, after)) return []
  if (before.kind === 'record' && after.kind === 'record') {
    const [old, next] = [new Map(before.fields), new Map(after.fields)]
    return [...new Set([...old.keys(), ...next.keys()])].flatMap((name) =>
      differingFields(
        old.get(name) ?? NONE,
        next.get(name) ?? NONE,
        [...label, { kind: 'name', name }],
        [...path, name],
      ),
    )
  }
  if (before.kind === 'list' && after.kind === 'list' && before.items.length === after.items.length) {
    return before.items.flatMap((item, index) =>
      differingFields(
        item,
        after.items[index] ?? NONE,
        [...label, { kind: 'number', text: `#${index + 1}` }],
        [...path, String(index)],
      ),
    )
  }
  return [{ path, label, before: inStep(before, after), after: inStep(after, before) }]
}

/**
 * Shows a number as a percentage if the field's other value is one: a fee of `1` that was `0.002` is 100%.
 */
function inStep(value: Readable, other: Readable): Readable {
  const isShare =
    value.kind === 'number' &&
    other.kind === 'percent' &&
    other.decimal.includes('.') &&
    decimalAtomics(value.text) !== undefined
  return isShare ? { kind: 'percent', decimal: value.text } : value
}

/** Without a `key`, the entry is the chain's own record of the contract. */
function openEntry(contract: string, key: string | undefined, contracts: Stated, others: string[]) {
  const known = [...Object.keys(contracts), ...others]
  const search = searchOf({ contract, known }) ?? { prefix: '' }
  const bytes = (key ?? '').replace(/../g, (pair) => String.fromCharCode(parseInt(pair, 16)))
  const [first = '', ...rest] = splitKey(bytes)
  const head = readBytes(first, '', search)
  const name = head.kind === 'text' ? head.text : ''
  const parts = rest.filter((part) => part !== '').map((part) => readBytes(part, name, search))
  const label: Readable[] =
    key === undefined
      ? [{ kind: 'phrase', id: 'rehearsal.changes.record' }]
      : [name ? { kind: 'name', name } : head, ...parts]

  const isCw20 = (address: string) => contracts[address]?.name?.includes('cw20-base') ?? false
  const inKey = parts.flatMap((part) => (part.kind === 'address' && isCw20(part.address) ? part.address : []))
  function tokenFor(field: string): TokenRef | undefined {
    if (isCw20(contract) && CW20_AMOUNTS.includes(field)) return { type: 'cw20', denom: contract }
    const [denom] = inKey
    return denom && inKey.length === 1 && STAKE_FIELD.test(field) ? { type: 'cw20', denom } : undefined
  }
  const place: Place = { contract, path: [name], known, tokenFor }
  const read = (stored: Stored | undefined): Readable =>
    stored && 'base64' in stored
      ? readBytes(toByteString(fromBase64(stored.base64)), name, search)
      : readValue(valueOf(stored), place)
  return { label, read }
}
