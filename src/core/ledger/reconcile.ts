import { type TokenRef, tokenKey } from '../cosmos/token'
import type { Balance } from '../treasury/queryTreasury'
import type { LedgerEntry } from './LedgerEntry'

/**
 * One token's entries against its balance. `difference` is what they leave unexplained, and
 * null without a balance.
 */
export type TokenReconciliation = {
  token: TokenRef
  received: bigint
  spent: bigint
  balance: bigint | null
  difference: bigint | null
}

export function reconcile(entries: LedgerEntry[], balances: Balance[]): TokenReconciliation[] {
  const sums = new Map<string, Omit<TokenReconciliation, 'difference'>>()
  for (const { token, amount } of balances) {
    sums.set(tokenKey(token), {
      token,
      received: 0n,
      spent: 0n,
      balance: amount === null ? null : BigInt(amount),
    })
  }
  for (const entry of entries) {
    if (!('token' in entry)) continue
    const { token } = entry
    // The bank leaves out a coin that is all spent.
    const sum = sums.get(tokenKey(token)) ?? {
      token,
      received: 0n,
      spent: 0n,
      balance: token.type === 'native' ? 0n : null,
    }
    const amount = BigInt(entry.amount)
    if (amount < 0n) sum.spent -= amount
    else sum.received += amount
    sums.set(tokenKey(token), sum)
  }
  return [...sums.values()].map((sum) => ({
    ...sum,
    difference: sum.balance === null ? null : sum.balance - sum.received + sum.spent,
  }))
}
