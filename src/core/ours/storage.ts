import type { Rpc } from '../chain/rpc/createRpc'
import type { Json } from '../cosmos/json'
import { FIRST_ITEM, queryStatePage } from '../fork/store/queryStatePage'
import { LAST } from '../vm/store/Store'
import { addressesInKey, rawAddress, splitKey, storedJson } from './storedAddresses'

/**
 * `name` is that of the item or the map, and `parts` are the rest of the key. `json` is null for other bytes.
 */
export type StorageEntry = { key: string; value: Uint8Array; name: string; parts: string[]; json: Json }

export type ContractStorage = {
  address: string
  entries: StorageEntry[]
  /** The maps of which only the start was read. */
  cut: string[]
  /** False where items or whole maps may lie beyond what was read. */
  reachedEnd: boolean
}

const PAGE = 100
const MAX_PAGES = 8
/** Enough of a map to see how its keys are made. */
const SAMPLE = 40
const MAX_SHAPES = 4

const withLength = (part: string) => `\0${String.fromCharCode(part.length)}${part}`

export const isWhole = ({ cut, reachedEnd }: ContractStorage) => reachedEnd && cut.length === 0

/** Older contracts write a length before the name of an item too, which leaves an empty last part. */
export const isItem = ({ name, parts }: StorageEntry) => parts.join('') === '' && /^[\w.:-]{1,40}$/.test(name)

export function itemOf({ entries }: ContractStorage, ...names: string[]): Json {
  return entries.find((entry) => names.includes(entry.name) && isItem(entry))?.json ?? null
}

export function mapOf({ entries }: ContractStorage, name: string): StorageEntry[] {
  return entries.filter((entry) => entry.name === name && !isItem(entry))
}

/**
 * A contract's items, and the start of each of its maps. Anyone can lengthen a map, so a long one is skipped
 * and cannot push what follows it out of sight. `eager` spends one more call to save a round trip.
 */
export async function queryStorage(
  rpc: Rpc,
  address: string,
  { itemsOnly = false, eager = false } = {},
): Promise<ContractStorage> {
  const [first, early] = await Promise.all([
    queryEntries(rpc, address, itemsOnly ? FIRST_ITEM : ''),
    eager && !itemsOnly ? queryEntries(rpc, address, FIRST_ITEM) : undefined,
  ])
  const entries = [...first.entries]
  const cut: string[] = []
  let next = first.next
  let reachedEnd = true
  for (let pages = 1; next !== LAST; pages++) {
    const [name = '', ...rest] = splitKey(next)
    if (rest.length > 0 && entries.filter((entry) => entry.name === name).length >= SAMPLE) {
      cut.push(name)
      next = afterPrefix(withLength(name))
    }
    if (pages >= MAX_PAGES) {
      reachedEnd = false
      if (next >= FIRST_ITEM) break
      next = FIRST_ITEM
    }
    const page = next === FIRST_ITEM && early ? early : await queryEntries(rpc, address, next)
    entries.push(...page.entries)
    next = page.next
  }
  return { address, entries, cut, reachedEnd }
}

/**
 * The entries of a map whose keys name `owner`. In a long map they are sought where the keys that were read
 * have an address: in any part of the key, or only in the one at `part`.
 */
export async function queryEntriesOf(
  rpc: Rpc,
  storage: ContractStorage,
  { name, owner, prefix, part }: { name: string; owner: string; prefix: string; part?: number },
): Promise<{ entries: StorageEntry[]; isComplete: boolean }> {
  const read = mapOf(storage, name)
  if (read.length === 0) return { entries: [], isComplete: true }
  const forms = [owner, rawAddress(owner)]
  const namesOwner = ({ parts }: StorageEntry) =>
    (part === undefined ? parts : parts.slice(part, part + 1)).some((one) =>
      forms.some((form) => one.startsWith(form)),
    )
  if (!storage.cut.includes(name)) return { entries: read.filter(namesOwner), isComplete: true }

  const starts = new Set<string>()
  for (const { key, parts } of read) {
    for (const { path, form, address } of addressesInKey(key, { prefix })) {
      const index = Number(path[0]) - 1
      const [theirs, own] = form === 'text' ? [address, owner] : [rawAddress(address), rawAddress(owner)]
      if (!parts[index]?.startsWith(theirs) || index !== (part ?? index)) continue
      const before = [name, ...parts.slice(0, index)].map(withLength).join('')
      starts.add(before + (index === parts.length - 1 ? own : withLength(own)))
    }
  }
  const shortestFirst = [...starts].sort((a, b) => a.length - b.length).slice(0, MAX_SHAPES)
  const found = await Promise.all(shortestFirst.map((start) => queryUnder(rpc, storage.address, start)))
  const all = [...read.filter(namesOwner), ...found.flatMap(({ entries }) => entries)]
  return {
    entries: [...new Map(all.map((entry) => [entry.key, entry])).values()],
    isComplete: found.every(({ isComplete }) => isComplete),
  }
}

async function queryUnder(rpc: Rpc, address: string, start: string) {
  const entries: StorageEntry[] = []
  let next = start
  // Most owners have an entry or two, and the rest of a page is other people's.
  for (let pages = 0; pages < MAX_PAGES && next.startsWith(start); pages++) {
    const page = await queryEntries(rpc, address, next, pages === 0 ? 10 : PAGE)
    entries.push(...page.entries.filter(({ key }) => key.startsWith(start)))
    next = page.next
  }
  return { entries, isComplete: !next.startsWith(start) }
}

async function queryEntries(rpc: Rpc, address: string, from: string, limit = PAGE) {
  const page = await queryStatePage(rpc, address, { key: from, order: 'ascending', limit })
  const entries = page.entries.map(([key, value]): StorageEntry => {
    const [name = '', ...parts] = splitKey(key)
    // Some contracts write the length before an item's name by hand, and wrongly.
    const isMiscounted = parts.length === 0 && name[0] === '\0'
    return { key, value, name: isMiscounted ? name.slice(2) : name, parts, json: storedJson(value) ?? null }
  })
  return { entries, next: page.to }
}

/** The first key that sorts after all those with this prefix. */
function afterPrefix(prefix: string): string {
  const kept = prefix.replace(/\xff+$/, '')
  return kept.slice(0, -1) + String.fromCharCode(kept.charCodeAt(kept.length - 1) + 1)
}
