import { tokenKey } from '../cosmos/token'
import { sumByToken } from './flowsByContract'
import { CATEGORIES, type Category, type Movement } from './movements'

export type Total = { sums: ReturnType<typeof sumByToken>; nfts: number; count: number }

function totalOf(movements: Movement[]): Total {
  const lines = movements.flatMap(({ lines }) => lines)
  return {
    sums: sumByToken(lines),
    nfts: lines.filter((line) => !('token' in line)).length,
    count: movements.length,
  }
}

/** Only the categories that have a row. Tokens are never added to each other. */
export function totalsByCategory(movements: Movement[]): (Total & { category: Category })[] {
  return CATEGORIES.map((category) => ({
    category,
    ...totalOf(movements.filter((one) => one.category === category)),
  })).filter(({ count }) => count > 0)
}

/** Totals for each counterparty, largest first by the token that most of them have. */
export function totalsByParty(movements: Movement[]): (Total & { party?: string })[] {
  const byParty = new Map<string | undefined, Movement[]>()
  for (const movement of movements) {
    const own = byParty.get(movement.party) ?? []
    own.push(movement)
    byParty.set(movement.party, own)
  }
  const totals = [...byParty].map(([party, own]) => ({ party, ...totalOf(own) }))
  const uses = new Map<string, number>()
  for (const { token } of totals.flatMap(({ sums }) => sums))
    uses.set(tokenKey(token), (uses.get(tokenKey(token)) ?? 0) + 1)
  const [usual] = [...uses].sort(([, a], [, b]) => b - a)[0] ?? []
  const size = ({ sums }: Total) => {
    const sum = sums.find(({ token }) => tokenKey(token) === usual)
    return sum ? sum.paid + sum.received : 0n
  }
  return totals.sort((a, b) => Number(size(b) - size(a)))
}
