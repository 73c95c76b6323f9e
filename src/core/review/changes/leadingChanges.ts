import { addressPrefix } from '../../cosmos/address'
import { jsonAt } from '../../cosmos/json'
import type { Readable } from '../../fork/changes/Readable'
import {
  differingFields,
  type ReadableChange,
  readableChanges,
  type ReadableField,
} from '../../fork/changes/readStorage'
import { readValue } from '../../fork/changes/readValue'
import { isBookkeeping, netChanges } from '../../fork/changes/values'
import { type Observation, observed, type StateChange } from '../../fork/Rehearsal'
import { addressesInJson } from '../../ours/storedAddresses'
import { kindOf } from '../rehearsed/observedChanges'
import type { Review } from '../Review'
import type { Change } from './Change'
import { changedFields } from './changedFields'

export type LeadingChange = ReadableField & { contract: string }

/** Counters, clocks and running totals, which move whenever a contract is used. */
const RUNNING = /(^|_)(last|next|num|total|count|counter|index|length|nonce|growth|timestamp|token_id)(_|$)/

/**
 * Reads a rehearsal's stored changes, with all that it knows of the contracts and of the
 * addresses in the messages.
 */
export function storageReader({ contracts, now }: Observation): (change: StateChange) => ReadableChange[] {
  const named = now.actions.flatMap(({ call: { sender, msg } }) => [
    sender,
    ...(jsonAt(msg, 'wasm') ? addressesInJson(msg, { prefix: addressPrefix(sender) }) : [])
      .filter(({ form }) => form === 'text')
      .map(({ address }) => address),
  ])
  const known = [...new Set(named)]
  return (change) => readableChanges(change, contracts, known)
}

/**
 * Orders changes for the summary: settings first, then entries that are edited, added or
 * removed, and counters last.
 */
export function rankOf({ change, path, label, before, after }: ReadableChange): number {
  const name = label.findLast((part) => part.kind === 'name')?.name ?? ''
  if (isBookkeeping(change) || /_by_|_spender$/.test(change.name)) return 4
  const isSetting = [before, after].some(({ kind }) => ['address', 'percent', 'duration'].includes(kind))
  if (isSetting) return 0
  if (RUNNING.test(name) || (change.parts.length > 1 && path.length === 0 && isTally(before, after))) return 3
  return change.before && change.after ? 1 : 2
}

/** A number that moves by one under a compound key counts something, such as the orders at one price. */
function isTally(...values: Readable[]): boolean {
  const [old, next] = values.map((one) =>
    one.kind === 'none' ? 0 : one.kind === 'number' ? Number(one.text) : NaN,
  )
  return Math.abs(Number(next) - Number(old)) === 1
}

/** What a summary says of a list, most telling first. Members and balances have summaries of their own. */
export function leadingChanges({
  changes,
  rehearsal,
}: Pick<Review, 'changes' | 'rehearsal'>): LeadingChange[] {
  const tables = changes.filter(({ basis }) => basis !== 'superseded')
  const stated = tables.filter(({ kind }) => kind !== 'members').flatMap(readTable)
  const seen = observed(rehearsal)
  if (!seen || seen.now.outcome.name === 'fails') return stated

  const isSaid = (change: StateChange) =>
    isInTables(change, tables) ||
    seen.contracts[change.contract]?.isNew ||
    (change.name === 'balance' && seen.contracts[change.contract]?.name?.includes('cw20'))
  const rows = netChanges(seen.now)
    .filter((change) => !isSaid(change))
    .flatMap(storageReader(seen))
    .map((row) => ({ ...row, contract: row.change.contract, rank: rankOf(row) }))
    .sort((a, b) => a.rank - b.rank)
  const telling = rows.filter(({ rank }) => rank < 3)
  return [
    ...stated,
    ...(stated.length + telling.length > 0 ? telling : rows.filter(({ rank }) => rank === 3)),
  ]
}

/**
 * Whether one of a review's own tables of old and new values has this change. A group's total
 * follows from its members.
 */
export function isInTables(change: StateChange, tables: Change[]): boolean {
  const isItem = change.name === 'items' && change.parts.length === 1
  const own = change.name === 'total' ? 'members' : isItem ? 'item' : kindOf(change)
  return tables.some(({ contract, kind }) => contract === change.contract && kind === own)
}

function readTable({ contract, kind, before, after }: Change): LeadingChange[] {
  return changedFields(before, after).flatMap(({ path, ...field }) => {
    const [old, next] = [
      readValue(field.before, { contract, path }),
      readValue(field.after, { contract, path }),
    ]
    const names = path.filter((name) => name !== 'percent')
    const label: Readable[] =
      kind === 'item'
        ? [
            { kind: 'name', name: 'item' },
            { kind: 'text', text: path.join() },
          ]
        : names.map((name) => ({ kind: 'name', name }))
    return differingFields(old, next, label, path).map((row) => ({ ...row, contract }))
  })
}
