import type { TxEvent } from '../../chain/events'
import type { BalanceChange, Effects } from './Effects'
import { net, readEffects } from './readEffects'

const entries = (changes: BalanceChange[], sign = 1n) =>
  changes.map(({ delta, ...whose }) => ({ ...whose, amount: sign * BigInt(delta) }))

/** By how much each balance ends up otherwise in a `later` run than `now`. */
export function driftBetween(now: TxEvent[], later: TxEvent[]): BalanceChange[] {
  return net([...entries(readEffects(later).balances), ...entries(readEffects(now).balances, -1n)])
}

/**
 * The effects at a later time: the node's effects plus the fork's drift, since a fork leaves
 * out what chain modules move.
 */
export function withDrift(effects: Effects, drift: BalanceChange[] = []): Effects {
  if (drift.length === 0) return effects
  return { ...effects, balances: net(entries([...effects.balances, ...drift])) }
}
