import { parseAmount } from '../../cosmos/amount'
import type { Token } from '../../cosmos/token'

/**
 * Digits with separators, and a word for thousands or more. It is no part of a longer word,
 * such as an address.
 */
const NUMBER =
  /(?<![\p{sc=Latin}\d.,])(\d+(?:[.,'\u00a0\u202f]\d+| \d{3}(?!\d))*)(?:\s?(k|m|thousand|mil|million|millones|millón|billion|万|亿)(?!\p{sc=Latin}))?/giu

const ZEROS: Record<string, number> = {
  k: 3,
  thousand: 3,
  mil: 3,
  万: 4,
  m: 6,
  million: 6,
  millones: 6,
  millón: 6,
  亿: 8,
  billion: 9,
}

/** `readings` are in base units. There are two where "1.500" may be one and a half, or fifteen hundred. */
type WrittenNumber = { text: string; readings: bigint[]; namesToken: boolean }

/**
 * Every number in a text, read as an amount of `token`, and whether the token's symbol or
 * denom stands beside it.
 */
export function amountsIn(text: string, { symbol, denom, decimals }: Token): WrittenNumber[] {
  return [...text.matchAll(NUMBER)].map((match) => {
    const [whole, digits = '', scale = ''] = match
    const end = match.index + whole.length
    // Markdown's emphasis and a cashtag's dollar sign may stand between.
    const next = /^[\s*_`$]{0,4}([\w/.-]*\w)/.exec(text.slice(end, end + 140))?.[1]
    const isBaseUnits = next === denom
    const namesToken = isBaseUnits || (symbol !== null && next?.toLowerCase() === symbol.toLowerCase())
    const places = (isBaseUnits ? 0 : decimals) + (ZEROS[scale.toLowerCase()] ?? 0)
    return { text: namesToken ? `${whole} ${next}` : whole, readings: readingsOf(digits, places), namesToken }
  })
}

function readingsOf(digits: string, places: number): bigint[] {
  const bare = digits.replace(/['\s]/g, '')
  const withPoint = /^\d+(,\d{2,3})*(\.\d+)?$/.test(bare) && !/,\d{2}(\.|$)/.test(bare)
  const withComma = /^\d+(\.\d{3})*(,\d+)?$/.test(bare)
  const plain = [
    withPoint && bare.replaceAll(',', ''),
    withComma && bare.replaceAll('.', '').replace(',', '.'),
  ]
  return [...new Set(plain)].flatMap((one) => {
    const parsed = one === false ? undefined : parseAmount(one, places)
    return parsed && 'amount' in parsed ? [BigInt(parsed.amount)] : []
  })
}
