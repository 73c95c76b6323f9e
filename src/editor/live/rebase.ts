import { isJsonObject, type JsonObject, parseJson, sameJson, stringifyJson } from '../../core/cosmos/json'

/**
 * Fields that mean nothing apart, as an amount without its token. A group counts where its
 * first two are present.
 */
const TOGETHER = [
  ['amount', 'denom', 'type', 'votingTokenType'],
  ['count', 'unit'],
  ['percent', 'kind'],
]

/** The fields in which two sets of settings differ. */
export function differing(a: JsonObject, b: JsonObject): string[] {
  return Object.keys({ ...a, ...b }).filter((field) => !sameJson(a[field], b[field]))
}

/**
 * Moves an author's changes, leaf by leaf, from the settings that they started from onto those that hold now.
 *
 * A change that `onto` has too can no longer be told by comparing, so its path is given back in `own`, to be passed in
 * the next time. `overridden` are the fields in which the author's value replaces somebody else's new one.
 */
export function rebase(data: JsonObject, from: JsonObject, onto: JsonObject, wasOwn: unknown[] = []) {
  const own: string[] = []
  const overridden = new Set<string>()
  const ownBelow = (path: string[]) =>
    wasOwn.map(String).filter((name) => name.startsWith(`${path.join('/')}/`))

  function leaf<T>(path: string[], mine: T, old: T, now: T): T {
    const name = path.join('/')
    if (sameJson(mine, old) && !wasOwn.includes(name)) return sameJson(mine, now) ? mine : now
    if (sameJson(mine, now)) own.push(name)
    else if (!sameJson(old, now)) overridden.add(path[0] ?? '')
    return mine
  }

  function fields(path: string[], mine: JsonObject, old: JsonObject, now: JsonObject): JsonObject {
    const group = TOGETHER.find((keys) => keys.slice(0, 2).every((key) => key in mine)) ?? []
    const part = (of: JsonObject) =>
      Object.fromEntries(Object.entries(of).filter(([key]) => group.includes(key)))
    const apart = Object.keys({ ...mine, ...old, ...now })
      .filter((key) => !group.includes(key))
      .map((key) => [key, merge([...path, key], mine[key], old[key], now[key])])
    const together = group[0] && leaf([...path, group[0]], part(mine), part(old), part(now))
    return { ...mine, ...together, ...Object.fromEntries(apart) } as JsonObject
  }

  function merge(path: string[], ...all: [unknown, unknown, unknown]): unknown {
    const [mine, old, now] = all
    if (isJsonObject(mine) && isJsonObject(old) && isJsonObject(now)) {
      if (now.kind === old.kind || now.kind === mine.kind) return fields(path, mine, old, now)
      // The kind has changed, and fields of different kinds cannot be merged. An author who
      // changed any keeps them all.
      if (sameJson(mine, old) && ownBelow(path).length === 0) return now
      overridden.add(path[0] ?? '')
      return mine
    }
    if (isSet(mine) && isSet(old) && isSet(now)) {
      const has = (list: unknown[], item: unknown) => list.some((other) => sameJson(item, other))
      const items = [...mine, ...now.filter((item) => !has(mine, item))]
      const gone = old.filter((item) => !has(items, item))
      const stays = (item: unknown) =>
        leaf([...path, stringifyJson(item)], has(mine, item), has(old, item), has(now, item))
      const kept = [...items, ...gone].filter(stays)
      // An item that the author removed is in none of the lists, but is remembered so that it
      // stays out if it comes back.
      const names = [...items, ...gone].map((item) => [...path, stringifyJson(item)].join('/'))
      own.push(...ownBelow(path).filter((name) => !names.includes(name)))
      const isAsNow = kept.length === now.length && now.every((item) => has(kept, item))
      return isAsNow && sameJson(mine, old) ? now : kept
    }
    // The fields that Docket does not know are kept as the text of an object.
    const [ours, theirs, latest] = path.join() === 'others' ? all.map(objectIn) : []
    if (!ours || !theirs || !latest) return leaf(path, mine, old, now ?? (mine === undefined ? mine : null))
    const merged = fields(path, ours, theirs, latest)
    return sameJson(merged, ours) ? mine : stringifyJson(merged, 2)
  }

  return { data: fields([], data, from, onto), own, overridden: [...overridden] }
}

/** A list of single values, such as addresses, from which items come and go. Other lists are one leaf. */
function isSet(list: unknown): list is unknown[] {
  return Array.isArray(list) && list.every((item) => isJsonObject(item) && Object.keys(item).length === 1)
}

function objectIn(text: unknown): JsonObject | undefined {
  try {
    const value = parseJson(String(text))
    return isJsonObject(value) ? value : undefined
  } catch {
    return undefined
  }
}
