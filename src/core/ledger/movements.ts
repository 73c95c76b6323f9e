import { assetOf } from './claims'
import { counterpartOf, isIncoming } from './flowsByContract'
import type { Line } from './queryLedger'

export const CATEGORIES = [
  'spending',
  'income',
  'refund',
  'move',
  'deposit',
  'withdrawal',
  'trade',
  'staking',
  'supply',
] as const

/** `claimed` is what an unknown contract says, which counts in no total. */
export type Category = (typeof CATEGORIES)[number] | 'claimed'

/**
 * One row of the ledger. Only a trade has more than one line. `party` is the other side, or
 * the contract called.
 */
export type Movement = { category: Category; party?: string; lines: [Line, ...Line[]] }

type OurAddresses = {
  /** The addresses in which funds are still ours to spend, such as a sub DAO or a wallet contract. */
  accounts: string[]
  /** Our other contracts. */
  contracts: string[]
  isClaimed(line: Line): boolean
}

/** Says what each line was for, and joins the sides of each trade. The order stays. */
export function toMovements(lines: Line[], { isClaimed, ...ours }: OurAddresses): Movement[] {
  const [accounts, contracts] = [new Set(ours.accounts), new Set(ours.contracts)]
  const callOf = (line: Line) =>
    line.call && !isClaimed(line) && `${line.account} ${line.hash} ${line.call.id}`
  const calls = new Map<string, Line[]>()
  for (const line of lines) {
    const id = callOf(line)
    if (id) calls.set(id, [...(calls.get(id) ?? []), line])
  }
  const paidInto = new Set<string>()

  function categoryOf(line: Line): Category {
    const party = counterpartOf(line) ?? ''
    if (isClaimed(line)) return 'claimed'
    if (line.kind === 'stake' || line.kind === 'unbonded') return 'staking'
    if (line.kind === 'refund') return 'refund'
    if (accounts.has(party)) return 'move'
    const isTaken = line.takenBy !== undefined && !line.call
    if (['mint', 'burn', 'issued'].includes(line.kind) && !line.call && !isTaken) return 'supply'
    if (isIncoming(line)) return line.call || paidInto.has(party) ? 'withdrawal' : 'income'
    // If an outsider moves our tokens into our own pool, that is spending, since they keep what comes out.
    const isByOutsider = isTaken && ![accounts, contracts].some((own) => own.has(line.takenBy ?? ''))
    if (!line.call && (isByOutsider || !contracts.has(party))) return 'spending'
    paidInto.add(party)
    return 'deposit'
  }

  return lines.flatMap((line): Movement[] => {
    const party = counterpartOf(line)
    const [first, ...rest] = calls.get(callOf(line) || '') ?? []
    if (first && isTrade([first, ...rest]))
      return line === first ? [{ category: 'trade', party, lines: [first, ...rest] }] : []
    return [{ category: categoryOf(line), party, lines: [line] }]
  })
}

/** Whether another asset came back for the payment. Getting the same asset back is only change. */
function isTrade(lines: Line[]): boolean {
  const paid = new Set(lines.filter((line) => !isIncoming(line)).map(assetOf))
  return paid.size > 0 && lines.some((line) => isIncoming(line) && !paid.has(assetOf(line)))
}

/** Drops the incoming side of a move between two `shown` accounts, which would otherwise be listed twice. */
export function withoutSecondSides(movements: Movement[], shown: string[]): Movement[] {
  return movements.filter(
    ({ category, party = '', lines: [line] }) =>
      category !== 'move' || !isIncoming(line) || !shown.includes(party),
  )
}
