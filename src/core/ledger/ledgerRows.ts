import { toDecimalText } from '../cosmos/amount'
import { SPREADSHEET_DIGITS } from '../cosmos/limits'
import { type Token, type TokenRef, undescribedToken, tokenKey } from '../cosmos/token'
import { skeleton } from '../names/skeleton'
import { type LedgerDetails, titleKey } from './details'
import type { Movement } from './movements'
import type { Line } from './queryLedger'
import type { TokenReconciliation } from './reconcile'

const COLUMNS = [
  'date',
  'block',
  'kind',
  'direction',
  'amount',
  'symbol',
  'base units',
  'token',
  'nft',
  'address',
  'name',
  'proposal',
  'transaction',
  'category',
  'signed amount',
  'verified',
  'proposal title',
  'memo',
  'taken by',
  'contract called',
  'account',
] as const

type Cell = string | bigint | { decimal: string }
type Row = Partial<Record<(typeof COLUMNS)[number], Cell>>

/** `accounts` are those of `owner`, and absent where the rows are only a part of its history. */
type Books = LedgerDetails & { movements: Movement[]; owner: string; accounts?: TokenReconciliation[] }
/** `listed` are the symbols of the chain's settings. */
type Words = { tokens: Token[]; listed: string[]; nameOf(address: string): string | undefined }

/**
 * The ledger as a table, oldest first. What it cannot explain has a row too, so that each
 * token adds up to its balance.
 */
export function ledgerRows(
  { movements, accounts = [], owner, times, titles }: Books,
  words: Words,
): Cell[][] {
  const described = new Map(words.tokens.map((token) => [tokenKey(token), token]))
  const claimed = new Set(
    movements.flatMap(({ category, lines: [line] }) =>
      category === 'claimed' && 'token' in line ? tokenKey(line.token) : [],
    ),
  )
  const verified = [...words.listed, ...words.tokens.flatMap((one) => (one.verified && one.symbol) || [])]
  const believed = words.tokens.flatMap((one) => (!claimed.has(tokenKey(one)) && one.symbol) || [])

  /**
   * Marks a symbol that imitates another token's, so that a spreadsheet's sum by symbol does not mix the two.
   */
  function symbolOf(token: Token, symbol: string): string {
    const taken = claimed.has(tokenKey(token)) ? [...verified, ...believed] : verified
    const poses = !token.verified && taken.some((other) => skeleton(other) === skeleton(symbol))
    return poses ? `${symbol} (unverified)` : symbol
  }

  function flow(ref: TokenRef, amount: bigint): Row {
    const token = described.get(tokenKey(ref)) ?? undescribedToken(ref)
    const size = amount < 0n ? -amount : amount
    const always = {
      direction: amount < 0n ? 'out' : 'in',
      'base units': size,
      token: ref.denom,
      verified: token.verified ? 'yes' : 'no',
    }
    if (token.symbol === null) return always
    return {
      ...always,
      amount: { decimal: toDecimalText(size, token.decimals) },
      symbol: symbolOf(token, token.symbol),
      'signed amount': claimed.has(tokenKey(ref))
        ? ''
        : { decimal: toDecimalText(cut(amount), token.decimals) },
    }
  }

  function row(line: Line, category: string): Row {
    const { account, party, proposal, height } = line
    const time = line.time ?? times[height]
    return {
      date: time ? new Date(time).toISOString() : '',
      block: BigInt(height),
      kind: line.kind,
      ...('token' in line
        ? flow(line.token, BigInt(line.amount))
        : { direction: line.isIn ? 'in' : 'out', token: line.collection, nft: line.tokenId }),
      address: party,
      name: party && words.nameOf(party),
      proposal,
      transaction: line.hash,
      category,
      'proposal title': proposal && titles[titleKey({ account, proposal })],
      memo: line.memo,
      'taken by': line.takenBy,
      'contract called': line.call?.contract,
      account,
    }
  }

  const unexplained = accounts.flatMap(({ token, difference }): Row[] =>
    difference
      ? [{ kind: 'unexplained', category: 'unexplained', account: owner, ...flow(token, difference) }]
      : [],
  )
  const rows = movements.flatMap(({ category, lines }) => lines.map((line) => row(line, category)))
  return [
    [...COLUMNS],
    ...[...unexplained, ...rows].map((cells) => COLUMNS.map((column) => cells[column] ?? '')),
  ]
}

/** The amount, without the digits that a spreadsheet cannot hold. */
function cut(amount: bigint): bigint {
  const digits = String(amount).replace('-', '').length
  const step = 10n ** BigInt(Math.max(digits - SPREADSHEET_DIGITS, 0))
  return (amount / step) * step
}
