import type { Coin } from '../../cosmos/coin'
import { compareText } from '../sdk/bytes'
import { ChainError } from '../sdk/errors'
import { DENOM } from '../../cosmos/token'

export function formatCoins(coins: readonly Coin[]): string {
  return coins.map(({ amount, denom }) => amount + denom).join(',')
}

/** Says how a list breaks the SDK's rule: positive amounts, sorted by denom, and each denom once. */
export function faultInCoins(coins: readonly Coin[]): string | undefined {
  for (const [index, { denom, amount }] of coins.entries()) {
    const previous = coins[index - 1]?.denom ?? ''
    if (!DENOM.test(denom)) return `invalid denom: ${denom}`
    if (denom < previous) return `denomination ${denom} is not sorted`
    if (denom === previous) return `duplicate denomination ${denom}`
    if (!/^0*[1-9]\d*$/.test(amount))
      return `coin ${index === 0 ? amount : ''}${denom} amount is not positive`
  }
  return undefined
}

/** Sorts, merges and drops zeros, as wasmd does with the coins in a contract's message. */
export function normalizeCoins(coins: readonly Coin[]): Coin[] {
  const totals = new Map<string, bigint>()
  for (const { denom, amount } of coins) {
    if (!DENOM.test(denom)) throw new ChainError('unregistered', `invalid denom: ${denom}`)
    totals.set(denom, (totals.get(denom) ?? 0n) + BigInt(amount))
  }
  return [...totals]
    .filter(([, amount]) => amount > 0n)
    .sort(([a], [b]) => compareText(a, b))
    .map(([denom, amount]) => ({ denom, amount: String(amount) }))
}
