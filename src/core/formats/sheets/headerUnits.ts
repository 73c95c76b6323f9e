// What the header of the amounts says about their unit.

import type { Token } from '../../cosmos/token'
import { tokensNamed } from './findToken'
import { roleOfWord, wordsOf } from './headerNames'

const BASE_UNITS = /(in[ _-]?)?base[ _-]?units?/i
const MONEY =
  /^(usd|eur|gbp|chf|cny|rmb|jpy|krw|cad|aud|hkd|sgd|inr|brl|mxn|ars|fiat|dollars?|dolar(es)?|euros?|pesos?|yuan)$/
/**
 * Separators inside a header such as `amount_atom` or `amountAtom`. They also occur in names
 * such as `stATOM` and `ibc/27…`.
 */
const JOINT = /([_/:-]|(?<=[a-z]{2})(?=[A-Z]))/

/**
 * Whether a header names a currency, as "USD value" does. Such a column holds a price, and
 * not a number of tokens.
 */
export function saysMoney(header: string): boolean {
  return /\p{Sc}|[美欧日]元|人民币/u.test(header) || wordsOf(header).some((word) => MONEY.test(word))
}

export function saysBaseUnits(header: string): boolean {
  return BASE_UNITS.test(header)
}

/** People call a token's base unit `uatom` or "micro" also where its denom is `ibc/27…`. */
export function hintsAtBaseUnits(header: string, { symbol }: Token): boolean {
  const small = ['u', 'µ', 'μ', 'micro'].map((prefix) => prefix + symbol?.trim().toLowerCase())
  return wordsOf(header).some(
    (word) => small.includes(word) || /^(micro|raw|wei|atomics?|smallest)$/.test(word),
  )
}

/**
 * The names that a header gives for one known token. Empty if it names several tokens, since
 * each row must then say which.
 */
export function tokenNamesIn(header: string, tokens: Token[]): string[] {
  const names = possibleNames(header).flatMap(
    (name) => [name, name.toLowerCase()].find((spelling) => tokensNamed(spelling, tokens).length > 0) ?? [],
  )
  const agree = tokens.some((token) => names.every((name) => tokensNamed(name, [token]).length > 0))
  return agree ? [...new Set(names)] : []
}

/**
 * The parts of a header that may name a token. A word is split only to remove a label such as "amount", and a
 * label counts as a name only if it stands alone in brackets.
 */
function possibleNames(header: string): string[] {
  const text = header.replace(BASE_UNITS, ' ')
  const isLabel = (part: string) => /^in$/i.test(part) || roleOfWord(part) === 'amount'
  const unlabelled = text
    .split(/[\s()[\],]+/)
    .flatMap((word) =>
      word
        .split(JOINT)
        .map((part) => (isLabel(part) ? ' ' : part))
        .join('')
        .split(' '),
    )
    .map((word) => /[\p{L}\p{N}](.*[\p{L}\p{N}])?/u.exec(word)?.[0] ?? '')
    .filter((word) => !roleOfWord(word))
  const bracketed = text.match(/(?<=[([])[^()[\]]+/g) ?? []
  return [...bracketed, ...unlabelled].map((name) => name.trim()).filter(Boolean)
}
