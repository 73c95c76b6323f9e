import { isJsonObject, type Json, jsonAt, type JsonObject, sameJson } from '../../cosmos/json'
import { integerAt } from '../../cosmos/readJson'

export type FieldChange = { path: string[]; before: Json; after: Json }

/**
 * An object with one of these keys is compared whole, since an amount needs its token and a number its unit.
 */
const READ_AS_ONE = ['time', 'height', 'percent', 'majority', 'amount', 'deposit']

/** Just the fields that differ, as deep as both sides have the same shape. */
export function changedFields(before: JsonObject, after: JsonObject, path: string[] = []): FieldChange[] {
  return keysOfBoth(before, after).flatMap((key) => {
    const [old, next] = [jsonAt(before, key) ?? null, jsonAt(after, key) ?? null]
    if (sameJson(old, next, sameDecimal)) return []
    if (isJsonObject(old) && isJsonObject(next)) {
      const keys = keysOfBoth(old, next)
      const isSameShape = keys.every((name) => name in old && name in next && !READ_AS_ONE.includes(name))
      if (isSameShape) return changedFields(old, next, [...path, key])
    }
    return [{ path: [...path, key], before: old, after: next }]
  })
}

/** A contract stores "0.50" as "0.5". */
function sameDecimal(a: string, b: string, key?: string): [Json, Json] | undefined {
  const trim = (decimal: string) => (decimal.includes('.') ? decimal.replace(/\.?0*$/, '') : decimal)
  return key === 'percent' && trim(a) === trim(b) ? [null, null] : undefined
}

export function keysOfBoth(before: JsonObject, after: JsonObject): string[] {
  return [...new Set([...Object.keys(before), ...Object.keys(after)])]
}

export function totalWeight(weights: JsonObject): bigint {
  return Object.values(weights).reduce((sum: bigint, weight) => sum + (integerAt(weight) ?? 0n), 0n)
}
