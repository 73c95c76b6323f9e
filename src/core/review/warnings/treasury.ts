import type { Token } from '../../cosmos/token'
import { skeleton } from '../../names/skeleton'
import { findMints } from '../effects/findMints'
import { type Facts, mayStillRun } from '../Review'
import { statedTransfers } from '../../read/transfers'
import { defineCheck, type Details } from './defineCheck'

const LARGE_SHARE_PERCENT = 25n

const amountOf = (amount: bigint, token: Token) => ({ amount: String(amount), token })

/** Follows the sender's balances through the list, so that tokens minted first may be spent next. */
function overdrafts({ steps, sender, tokens, simulation, stage }: Facts): Details[] {
  if (!mayStillRun(stage) || simulation?.outcome === 'succeeds') return []
  const spent = new Map<string, bigint>()
  const found = new Map<string, Details>()
  for (const { position, path, from, to, token: ref, amount } of statedTransfers(steps)) {
    const { token, held } = tokens.get(ref.denom) ?? {}
    if (!token || held === undefined) continue
    const needed = (spent.get(ref.denom) ?? 0n) + (from === sender ? amount : 0n)
    spent.set(ref.denom, needed - (to === sender ? amount : 0n))
    // Messages before the one that failed have been seen to work.
    const isProven = simulation?.outcome === 'fails' && position < (simulation.position ?? 0)
    if (from !== sender || needed <= BigInt(held) || isProven || found.has(ref.denom)) continue
    found.set(ref.denom, {
      path,
      needed: amountOf(needed, token),
      held: amountOf(BigInt(held), token),
    })
  }
  return [...found.values()]
}

/** Goes by the events where there are any, since they include what contracts move. Stake stays the sender's. */
function largeShares({ steps, sender, tokens, effects }: Facts): Details[] {
  const stated = statedTransfers(steps).filter(({ from, to }) => from === sender && to !== sender)
  const sum = (moves: { amount: bigint }[]) => moves.reduce((total, { amount }) => total + amount, 0n)

  return [...tokens.values()].flatMap(({ token, held = '0' }) => {
    const moves = stated.filter((move) => move.token.denom === token.denom)
    const change = effects?.balances.find((one) => one.address === sender && one.token.denom === token.denom)
    const outflow = effects ? -BigInt(change?.delta ?? 0) : sum(moves)
    const loss = outflow - sum(moves.filter(({ kind }) => kind === 'stake'))
    if (loss <= 0n || loss > BigInt(held) || loss * 100n < BigInt(held) * LARGE_SHARE_PERCENT) return []
    const path = moves.length === 1 ? moves[0]?.path : undefined
    return [{ path, amount: amountOf(loss, token), share: { part: String(loss), total: held } }]
  })
}

/** A token that nobody holds yet has no holders to dilute. */
function largeMints(facts: Facts): Details[] {
  return findMints(facts).flatMap(({ token: { denom }, amount, to, path }) => {
    const { token, amount: supply = '0' } = facts.supplies[denom] ?? {}
    const [before, after] = [BigInt(supply), BigInt(supply) + amount]
    if (!token || before === 0n || amount * 100n < before * LARGE_SHARE_PERCENT) return []
    const share = { part: String(amount), total: String(after) }
    return [{ path, to, share, before: amountOf(before, token), after: amountOf(after, token) }]
  })
}

/** Each token that nothing vouches for, at the first message that names it. */
function unverified({ steps, tokens, verifiedSymbols }: Facts) {
  const transfers = statedTransfers(steps)
  return [...tokens.values()].flatMap(({ token: { verified, symbol, denom } }) => {
    if (verified || symbol === null) return []
    const path = transfers.find(({ token }) => token.denom === denom)?.path
    const like = verifiedSymbols.find((known) => skeleton(known) === skeleton(symbol))
    return [{ path, symbol, denom, like }]
  })
}

export const TREASURY_CHECKS = [
  defineCheck('exceedsTreasury', 'warning', overdrafts),
  defineCheck('largeShare', 'warning', largeShares),
  defineCheck('largeMint', 'warning', largeMints),
  defineCheck('imitatedToken', 'danger', (facts) => unverified(facts).filter(({ like }) => like)),
  defineCheck('unverifiedToken', 'info', (facts) => unverified(facts).filter(({ like }) => !like)),
]
