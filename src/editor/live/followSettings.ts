import { isJsonObject, type JsonObject, listAt } from '../../core/cosmos/json'
import { objectAt } from '../../core/cosmos/readJson'
import type { DraftAction } from '../../core/read/fieldValues'
import { differing, rebase } from './rebase'

/**
 * Limits an action that replaces whole settings to what its author changed. Its other values follow the
 * chain, or an earlier action that replaces the same settings. docs/drafts.md describes its `base`.
 */
export function followSettings(item: DraftAction, live: JsonObject, earlier?: JsonObject, target?: string) {
  const isAlike = (other: unknown): other is JsonObject =>
    isJsonObject(other) && (!target || other[target] === live[target])
  if (!isAlike(item.data)) return item
  const onto = isAlike(earlier) ? earlier : live
  const base = isAlike(item.base?.from) ? item.base : undefined
  // If an action came with no base, every difference from the live settings counts as its author's.
  const hasNoBase = !item.base && (item.original || Object.keys(item.restored ?? {}).length > 0)
  const from = objectAt(base, 'from') ?? (hasNoBase ? onto : live)
  const { data, own, overridden } = rebase(item.data, from, onto, listAt(base, 'own'))
  const moved = differing(objectAt(base, 'live') ?? live, live)
  const since = (key: string, fields: string[]) => [...new Set([...listAt(base, key), ...fields])]
  const news = {
    moved: since('moved', moved),
    overridden: since('overridden', moved.length > 0 ? overridden : []),
  }
  return { ...item, data, base: { from: onto, live, own, buildsOn: onto !== live, ...news } }
}
