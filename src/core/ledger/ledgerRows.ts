import { toDecimalText } from '../cosmos/amount'
import { type Token, type TokenRef, undescribedToken, tokenKey } from '../cosmos/token'
import type { Ledger, Line } from './queryLedger'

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
]

type Words = { tokens: Token[]; nameOf(address: string): string | undefined }

/** The ledger as a table, oldest first. What it cannot explain has a row too, so that each token adds up to its balance. */
export function ledgerRows({ lines, accounts }: Ledger, { tokens, nameOf }: Words): (string | bigint)[][] {
  const described = new Map(tokens.map((token) => [tokenKey(token), token]))
  function flow(ref: TokenRef, amount: bigint) {
    const { symbol, decimals, verified } = described.get(tokenKey(ref)) ?? undescribedToken(ref)
    const size = amount < 0n ? -amount : amount
    const shown =
      symbol === null
        ? ['', '']
        : [toDecimalText(size, decimals), verified ? symbol : `${symbol} (unverified)`]
    return [amount < 0n ? 'out' : 'in', ...shown, size, ref.denom, '']
  }
  const row = (line: Line) => [
    line.time === undefined ? '' : new Date(line.time).toISOString(),
    BigInt(line.height),
    line.kind,
    ...('token' in line
      ? flow(line.token, BigInt(line.amount))
      : [line.isIn ? 'in' : 'out', '', '', '', line.collection, line.tokenId]),
    line.party ?? '',
    (line.party && nameOf(line.party)) ?? '',
    line.proposal ?? '',
    line.hash,
  ]
  const unexplained = accounts.flatMap(({ token, difference }) =>
    difference ? [['', '', 'unexplained', ...flow(token, difference), '', '', '', '']] : [],
  )
  return [COLUMNS, ...unexplained, ...lines.map(row)]
}
