import { objectText } from './Inferred'

/**
 * One place in a message, as a function that tries JSON there. It gives the parser's error, or undefined if
 * the JSON is accepted.
 */
export type ParserProbe = (json: string) => string | undefined

const MOST_NAMES = 200

/** How CosmWasm 1 and 2 begin a parser's refusal, and how CosmWasm 3 ends one. */
const TYPE_NAMED = /^.*?Error parsing into type .*?[^:]: /
const POSITIONED = / at line \d+ column \d+$/

/**
 * Finds the words that mark this contract's parse errors, by sending a bare number, which no parser accepts.
 */
export function parserMark(errorOf: (json: string) => string): string | RegExp | undefined {
  const error = errorOf('0')
  return TYPE_NAMED.exec(error)?.[0] ?? (POSITIONED.test(error) ? POSITIONED : undefined)
}

/**
 * The place of the whole message. An error without `mark` comes from the contract's logic, so the parser
 * accepted the JSON.
 */
export function wholeMessage(errorOf: (json: string) => string, mark: string | RegExp): ParserProbe {
  return (json) => {
    const error = errorOf(json)
    if (typeof mark === 'string') return error.startsWith(mark) ? error.slice(mark.length) : undefined
    return mark.test(error) ? error : undefined
  }
}

/**
 * A place inside another. `isPassed` recognises an error that comes only after the value has been accepted.
 */
export function inside(
  outer: ParserProbe,
  wrap: (json: string) => string,
  isPassed?: (refusal: string, json: string) => boolean,
): ParserProbe {
  return (json) => {
    const refusal = outer(wrap(json))
    return refusal !== undefined && isPassed?.(refusal, json) ? undefined : refusal
  }
}

/**
 * The place of one field, sent without the others. The parser stops at the first fault, so a deliberate fault
 * after the value shows whether the value was accepted. That fault is an unknown field if the struct is
 * `closed`, and otherwise the same field again.
 */
export function fieldOf(struct: ParserProbe, name: string, closed: boolean): ParserProbe {
  const next = closed ? '__next' : name
  return inside(
    struct,
    (json) =>
      objectText([
        [name, json],
        [next, 'null'],
      ]),
    (refusal) => refusal.includes(`${closed ? 'unknown' : 'duplicate'} field \`${next}\``),
  )
}

/** The names that follow "unknown variant `…`" or "unknown field `…`". Undefined for any other refusal. */
export function namesIn(
  refusal: string | undefined,
  kind: 'variant' | 'field',
  given: string,
): string[] | undefined {
  const [, rest] = refusal?.split(`unknown ${kind} \`${given}\`,`) ?? []
  const names =
    rest === undefined ? undefined : [...rest.matchAll(/`([^`]{1,80})`/g)].map(([, name = '']) => name)
  return names && [...new Set(names)].slice(0, MOST_NAMES)
}

export function fieldNamed(refusal: string | undefined, fault: 'missing' | 'duplicate'): string | undefined {
  return new RegExp(`${fault} field \`([^\`]{1,80})\``).exec(refusal ?? '')?.[1]
}
