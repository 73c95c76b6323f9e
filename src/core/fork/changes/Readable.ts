import type { TokenRef } from '../../cosmos/token'

/**
 * A stored value or part of a key, with what it means: an address, an amount, a time and so on. Plain JSON.
 */
export type Readable =
  | { kind: 'none' }
  /** A fixed wording, by its string's key. */
  | { kind: 'phrase'; id: string }
  /** The name of a field or of a variant, as the contract spells it. */
  | { kind: 'name'; name: string }
  | { kind: 'text' | 'number'; text: string }
  /** `isRaw` where it is stored as bytes or base64, and not written out. */
  | { kind: 'address'; address: string; isRaw?: true }
  | { kind: 'token'; token: TokenRef }
  | { kind: 'amount'; token: TokenRef; amount: string }
  /** `decimal` is the share of one, so `0.125` is 12.5%. */
  | { kind: 'percent'; decimal: string }
  /** `isAssumed` where nothing says that the count is of seconds. */
  | { kind: 'duration'; unit: 'time' | 'height'; count: string; isAssumed?: true }
  | { kind: 'time'; millis: number }
  | { kind: 'height'; height: string }
  /** `encoded` is in hex or base64, and `size` in bytes. */
  | { kind: 'bytes'; encoded: string; size: number }
  /** `joined` are the pieces of one run of bytes, such as an address and a number in one key. */
  | { kind: 'list' | 'joined'; items: Readable[] }
  | { kind: 'record'; fields: [string, Readable][] }

export const NONE: Readable = { kind: 'none' }

/** The value and everything inside it. */
export function partsOf(value: Readable): Readable[] {
  const inner =
    'items' in value ? value.items : 'fields' in value ? value.fields.map(([, field]) => field) : []
  return [value, ...inner.flatMap(partsOf)]
}

/** The tokens that must be described to show a value. */
export function tokensIn(value: Readable): TokenRef[] {
  return partsOf(value).flatMap((part) => ('token' in part ? part.token : []))
}
