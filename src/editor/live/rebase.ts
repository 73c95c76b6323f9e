import { type JsonObject, sameJson } from '../../core/cosmos/json'

/** The fields in which two sets of settings differ. */
export function differing(a: JsonObject, b: JsonObject): string[] {
  return [...new Set([...Object.keys(a), ...Object.keys(b)])].filter((field) => !sameJson(a[field], b[field]))
}

/**
 * Moves an author's changes from the settings that they started from onto those that hold now. `updates` are for the
 * fields that they left alone. `overridden` are those that both they and someone else have changed.
 */
export function rebase(
  data: JsonObject,
  from: JsonObject,
  onto: JsonObject,
): { updates: JsonObject; overridden: string[] } {
  const moved = differing(from, onto).filter((field) => !sameJson(data[field], onto[field]))
  const isUntouched = (field: string) => sameJson(data[field], from[field])
  return {
    updates: Object.fromEntries(moved.filter(isUntouched).map((field) => [field, onto[field] ?? null])),
    overridden: moved.filter((field) => !isUntouched(field)),
  }
}
