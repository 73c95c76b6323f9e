import { isJsonObject, jsonAt, type JsonObject, listAt } from '../core/cosmos/json'
import type { Base } from '../core/formats/drafts/draft'
import type { DraftAction } from '../core/read/fieldValues'

/**
 * What a draft keeps of a complete action besides its messages: its base, its `values` in
 * case the messages are read as a more general action, and the bases of the `lists` inside
 * it. Undefined where there is nothing to keep.
 */
export function baseToKeep({ base, data }: DraftAction): JsonObject | undefined {
  const lists = Object.entries({ ...(base?.lists as JsonObject), ...listsIn(data, '') }).filter(
    ([, bases]) => listAt(bases).length > 0,
  )
  if (!base?.from && lists.length === 0) return undefined
  const values = base?.from && isJsonObject(data) ? data : undefined
  return { ...base, values, lists: lists.length > 0 ? Object.fromEntries(lists) : undefined }
}

function listsIn(value: unknown, path: string): JsonObject {
  if (typeof value !== 'object' || value === null) return {}
  if (!('msgs' in value && 'actions' in value && Array.isArray(value.actions))) {
    const inner = Object.entries(value).map(([key, field]) => listsIn(field, path ? `${path}.${key}` : key))
    return Object.assign({}, ...inner) as JsonObject
  }
  const counts = listAt(value, 'counts')
  let at = 0
  const bases = (value.actions as DraftAction[]).flatMap((action, index) => {
    const base = { at, key: action.key, data: baseToKeep(action) }
    at += Number(counts[index] ?? 1)
    return base.data ? [base] : []
  })
  return { [path]: bases }
}

/** The bases that were kept for the nested list at `fieldName`. */
export function keptBases(values: unknown, fieldName: string): Base[] {
  const [, owner = '', path = ''] = /^(.*\bactions\.\d+)\.data\.(.+)$/.exec(fieldName) ?? []
  const kept = listAt(values, ...owner.split('.'), 'base', 'lists', path)
  return kept.filter((one): one is Base => isJsonObject(jsonAt(one, 'data')))
}
