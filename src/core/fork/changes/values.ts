import { isJsonObject, type Json, JsonError, jsonAt, parseJson, sameJson } from '../../cosmos/json'
import type { RehearsalRun, StateChange, Stored } from '../Rehearsal'
import type { FieldChange } from '../../review/changes/changedFields'

export const isSame = (a?: Stored, b?: Stored) => sameJson(a, b)

/** The value as JSON, or else as its text or its base64. Null where there is none. */
export function valueOf(stored: Stored | undefined): Json {
  if (!stored) return null
  if ('base64' in stored) return stored.base64
  try {
    return parseJson(stored.text)
  } catch (error) {
    if (error instanceof JsonError) return stored.text
    throw error
  }
}

/** The innermost fields that differ. A list, and an object that appears or goes, count as one value. */
export function fieldChanges({ before, after }: StateChange): FieldChange[] {
  const compare = (old: Json, next: Json, path: string[]): FieldChange[] => {
    if (sameJson(old, next)) return []
    if (!isJsonObject(old) || !isJsonObject(next)) return [{ path, before: old, after: next }]
    const keys = [...new Set([...Object.keys(old), ...Object.keys(next)])]
    return keys.flatMap((key) => compare(jsonAt(old, key) ?? null, jsonAt(next, key) ?? null, [...path, key]))
  }
  return compare(valueOf(before), valueOf(after), [])
}

/** Every string in a value, at any depth. */
export function stringsIn(value: Json | undefined): string[] {
  if (typeof value === 'string') return [value]
  return Array.isArray(value) || isJsonObject(value) ? Object.values(value).flatMap(stringsIn) : []
}

/**
 * Changelogs, checkpoints and indexes, which by custom have two underscores in their names, and a Polytone
 * note's count of packets.
 */
export const isBookkeeping = ({ name }: StateChange) =>
  /__|changelog|checkpoints|^(sn|polytone-accounts-pending)$/.test(name)

/** What the whole list changes. `position` is the last action that wrote the value. */
export function netChanges({ actions }: RehearsalRun): (StateChange & { position: number })[] {
  const net = new Map<string, StateChange & { position: number }>()
  for (const [position, { changes }] of actions.entries()) {
    for (const change of changes) {
      const id = `${change.contract}/${change.key}`
      net.set(id, { ...change, before: (net.get(id) ?? change).before, position })
    }
  }
  return [...net.values()].filter(({ before, after }) => !isSame(before, after))
}
