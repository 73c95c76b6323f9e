import { isLosslessNumber, LosslessNumber, parse, stringify } from 'lossless-json'

/** A JSON value. A number that a double would not write back digit for digit is a `LosslessNumber`. */
export type Json = null | boolean | string | number | LosslessNumber | Json[] | JsonObject
export type JsonObject = { [key: string]: Json | undefined }

/** Far above any real message, and far below the depth at which recursion overflows the stack. */
export const MAX_JSON_DEPTH = 128

/** Text that is not acceptable JSON. `line` and `column` count from 1. */
export class JsonError extends Error {
  readonly line: number
  readonly column: number

  constructor(
    readonly kind: 'syntax' | 'repeatedKey' | 'tooDeep',
    readonly reason: string,
    text: string,
    position: number,
  ) {
    const lines = text.slice(0, position).split('\n')
    const column = (lines.at(-1)?.length ?? 0) + 1
    super(`${reason} at line ${lines.length}, column ${column}`)
    this.line = lines.length
    this.column = column
  }
}

export function isJsonObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value) && !isLosslessNumber(value)
}

/**
 * Parses JSON without rounding any number. Throws a `JsonError` on bad syntax, a repeated key or deep nesting.
 *
 * @example stringifyJson(parseJson('{"id":9007199254740993}')) // the same digits
 */
export function parseJson(text: string): Json {
  checkKeysAndDepth(text)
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
  return stringify(value, null, indent) ?? 'null'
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

function parseNumber(digits: string): number | LosslessNumber {
  const value = Number(digits)
  const exact = String(value) === digits && Math.abs(value) <= Number.MAX_SAFE_INTEGER
  return exact ? value : new LosslessNumber(digits)
}

/** lossless-json lets a key repeat when its values are equal, which contracts refuse, and has no depth limit. */
function checkKeysAndDepth(text: string): void {
  const open: Set<string>[] = []
  for (let position = 0; position < text.length; position++) {
    const char = text[position]
    if (char === '{' || char === '[') {
      if (open.push(new Set()) > MAX_JSON_DEPTH) {
        throw new JsonError('tooDeep', `Nested deeper than ${MAX_JSON_DEPTH} levels`, text, position)
      }
    } else if (char === '}' || char === ']') {
      open.pop()
    } else if (char === '"') {
      const start = position
      for (position++; position < text.length && text[position] !== '"'; position++) {
        if (text[position] === '\\') position++
      }
      COLON.lastIndex = position + 1
      if (!COLON.test(text)) continue
      const key = unquote(text.slice(start, position + 1))
      if (open.at(-1)?.has(key)) throw new JsonError('repeatedKey', `Repeated key "${key}"`, text, start)
      open.at(-1)?.add(key)
    }
  }
}

const COLON = /\s*:/y

function unquote(literal: string): string {
  try {
    return JSON.parse(literal) as string
  } catch {
    // The parser reports the bad escape, with its position.
    return literal
  }
}
