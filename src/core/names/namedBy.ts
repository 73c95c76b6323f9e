import { fromBase64, fromUtf8 } from '@cosmjs/encoding'
import type { CosmosMsg } from '../cosmos/cosmosMsg'
import { isBase64 } from '../cosmos/isBase64'
import { stringifyJson } from '../cosmos/json'
import { NAME_ITEM } from './daoNames'

const NAME_KEY = new RegExp(`${NAME_ITEM}:([a-z0-9]+)`, 'g')
const MAX_DEPTH = 8

/**
 * The addresses whose entries in a DAO's book these messages mention, in any wrapping. Once they have run, the book
 * has the proposer's word for those addresses, which the proposal's own page must not repeat as the DAO's.
 */
export function namedBy(msgs: readonly CosmosMsg[]): string[] {
  return [...new Set(search(stringifyJson(msgs), MAX_DEPTH))]
}

function search(escaped: string, depth: number): string[] {
  const text = escaped.replace(/\\u([\da-f]{4})/gi, (_, code: string) =>
    String.fromCharCode(parseInt(code, 16)),
  )
  const named = [...text.matchAll(NAME_KEY)].map(([, address = '']) => address)
  if (depth === 0) return named
  const wrapped = (text.match(/[A-Za-z0-9+/]{64,}={0,2}/g) ?? []).filter((run) => isBase64(run))
  return [...named, ...wrapped.flatMap((run) => search(fromUtf8(fromBase64(run), true), depth - 1))]
}
