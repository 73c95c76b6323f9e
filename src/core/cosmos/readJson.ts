import { isBaseUnits } from './amount'
import { isJsonObject, jsonAt, type JsonObject, wholeNumberDigits } from './json'

// The string at the path. Undefined for any other shape, since messages and answers can hold anything.

export function textAt(value: unknown, ...path: string[]): string | undefined {
  const found = jsonAt(value, ...path)
  return typeof found === 'string' ? found : undefined
}

export function objectAt(value: unknown, ...path: string[]): JsonObject | undefined {
  const found = jsonAt(value, ...path)
  return isJsonObject(found) ? found : undefined
}

/** A whole number, written as a number or as text. Contracts accept leading zeros and a plus sign. */
export function integerAt(value: unknown, ...path: string[]): bigint | undefined {
  const found = jsonAt(value, ...path)
  const digits = typeof found === 'string' ? found.replace(/^\+?0*(?=\d)/, '') : wholeNumberDigits(found)
  return isBaseUnits(digits) ? BigInt(digits) : undefined
}
