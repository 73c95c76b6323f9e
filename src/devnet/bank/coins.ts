import type { Coin } from '../../cosmos/coin'
import { compareText } from '../sdk/bytes'
import { ChainError } from '../sdk/errors'

export const isDenom = (denom: string) => /^[a-zA-Z][a-zA-Z0-9/:._-]{2,127}$/.test(denom)

export function formatCoins(coins: readonly Coin[]): string {
  return coins.map(({ amount, denom }) => amount + denom).join(',')
}

/** The SDK's rule for a list of coins: positive amounts, sorted by denom, and each denom once. */
export function areValidCoins(coins: readonly Coin[]): boolean {
  return coins.every(
    ({ denom, amount }, index) =>
      isDenom(denom) && /^0*[1-9]\d*$/.test(amount) && denom > (coins[index - 1]?.denom ?? ''),
  )
}

/** Sorts, merges and drops zeros, as wasmd does with the coins in a contract's message. */
export function normalizeCoins(coins: readonly Coin[]): Coin[] {
  const totals = new Map<string, bigint>()
  for (const { denom, amount } of coins) {
    if (!isDenom(denom)) throw new ChainError('unregistered', `invalid denom: ${denom}`)
    totals.set(denom, (totals.get(denom) ?? 0n) + BigInt(amount))
  }
  return [...totals]
    .filter(([, amount]) => amount > 0n)
    .sort(([a], [b]) => compareText(a, b))
    .map(([denom, amount]) => ({ denom, amount: String(amount) }))
}
