import type { TokenRef } from '../../cosmos/token'
import { statedTransfers } from '../../read/transfers'
import type { Facts } from '../Review'

/** `to` is who gets the most. */
type Mint = { token: TokenRef; amount: bigint; to: string; path: number[] }

/**
 * Each token of which there will be more. It goes by the events where there are any, since
 * contracts mint too.
 */
export function findMints({ steps, effects }: Pick<Facts, 'steps' | 'effects'>): Mint[] {
  const stated = statedTransfers(steps).filter(({ kind }) => kind === 'mint')
  const moves =
    effects?.balances.map(({ address, token, delta }) => ({ to: address, token, amount: BigInt(delta) })) ??
    stated
  const byToken = new Map<string, Mint & { most: bigint }>()
  for (const { to = '', token, amount } of moves) {
    const path = stated.find((one) => one.token.denom === token.denom)?.path ?? []
    const sum = byToken.get(token.denom) ?? { token, amount: 0n, to, path, most: amount }
    const leader = amount > sum.most && { to, most: amount }
    byToken.set(token.denom, { ...sum, ...leader, amount: sum.amount + amount })
  }
  return [...byToken.values()].filter(({ amount }) => amount > 0n)
}
