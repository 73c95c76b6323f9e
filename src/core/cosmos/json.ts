import { isLosslessNumber, LosslessNumber, parse, stringify } from 'lossless-json'
import { JsonError, scanJson } from './scanJson'

/** A JSON value. A number that a double would not write back digit for digit is a `LosslessNumber`. */
export type Json = null | boolean | string | number | LosslessNumber | Json[] | JsonObject
export type JsonObject = { [key: string]: Json | undefined }

export { JsonError, MAX_JSON_DEPTH } from './scanJson'

export function isJsonObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value) && !isLosslessNumber(value)
}

/**
 * Parses JSON without rounding any number. Throws a `JsonError` on bad syntax, a repeated key or deep nesting.
 *
 * @example stringifyJson(parseJson('{"id":9007199254740993}')) // the same digits
 */
export function parseJson(text: string): Json {
  if (scanJson(text).allNumbersPlain) {
    try {
      return JSON.parse(text) as Json
    } catch {
      // Fall through to the slower parser for its error, since each browser words those of JSON.parse
      // differently.
    }
  }
  try {
    return parse(text, null, parseNumber) as Json
  } catch (error) {
    const message = error instanceof Error ? error.message : String(error)
    const [, reason = message, position = text.length] = /^(.*) at position (\d+)$/s.exec(message) ?? []
    throw new JsonError('syntax', reason, text, Number(position))
  }
}

/** Writes JSON, keeping every digit of a `LosslessNumber` or bigint. */
export function stringifyJson(value: unknown, indent?: number): string {
  return (mayHoldExactNumber(value) ? stringify : JSON.stringify)(value, null, indent) ?? 'null'
}

function mayHoldExactNumber(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return typeof value === 'bigint'
  return isLosslessNumber(value) || 'toJSON' in value || Object.values(value).some(mayHoldExactNumber)
}

/** Given two strings that differ and the key that holds them, gives the values to compare in their place. */
type OpenStrings = (a: string, b: string, key?: string) => [Json, Json] | undefined

/** Structural equality: key order aside, and a null field equal to an absent one. */
export function sameJson(first: unknown, second: unknown, openStrings?: OpenStrings): boolean {
  const same = (a: unknown, b: unknown, key?: string): boolean => {
    if ((a ?? null) === (b ?? null)) return true
    if (Array.isArray(a) && Array.isArray(b)) {
      return a.length === b.length && a.every((item, index) => same(item, b[index]))
    }
    if (isJsonObject(a) && isJsonObject(b)) {
      const keys = new Set([...Object.keys(a), ...Object.keys(b)])
      return [...keys].every((name) => same(jsonAt(a, name), jsonAt(b, name), name))
    }
    if (typeof a === 'string' && typeof b === 'string') {
      const opened = openStrings?.(a, b, key)
      return opened !== undefined && same(...opened)
    }
    return isLosslessNumber(a) && isLosslessNumber(b) && a.value === b.value
  }
  return same(first, second)
}

/** The digits of a JSON number that is a whole number and not negative; otherwise undefined. */
export function wholeNumberDigits(value: unknown): string | undefined {
  const digits = typeof value === 'number' || isLosslessNumber(value) ? value.toString() : ''
  return /^\d+$/.test(digits) ? digits : undefined
}

/** Follows own keys and indexes. Gives undefined where the path leaves the value. */
export function jsonAt(value: unknown, ...path: (string | number)[]): Json | undefined {
  let current = value
  for (const key of path) {
    if (!(isJsonObject(current) || Array.isArray(current)) || !Object.hasOwn(current, key)) return undefined
    current = (current as JsonObject)[key]
  }
  return current as Json | undefined
}

/** The list at the path. Empty where there is something else, or nothing. */
export function listAt(value: unknown, ...path: string[]): Json[] {
  const found = jsonAt(value, ...path)
  return Array.isArray(found) ? found : []
}

function parseNumber(digits: string): number | LosslessNumber {
  const value = Number(digits)
  const exact = String(value) === digits && Math.abs(value) <= Number.MAX_SAFE_INTEGER
  return exact ? value : new LosslessNumber(digits)
}
