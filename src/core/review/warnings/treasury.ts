import { skeleton } from '../../names/skeleton'
import { amountOf, isLarge } from '../accounting/finding'
import { findMints } from '../effects/findMints'
import { type Facts, mayStillRun } from '../Review'
import { statedTransfers } from '../../read/transfers'
import { defineCheck, type Details } from './defineCheck'

/**
 * Whether a message was neither simulated nor run on the fork, so that the events do not show what it moves.
 */
const lacksEvents = ({ gaps }: Facts) => gaps.some(({ code }) => code === 'notRun')

/** Follows the sender's balances through the list, so that tokens minted first may be spent next. */
function overdrafts(facts: Facts): Details[] {
  const { steps, sender, tokens, simulation, keyless, spans, stage } = facts
  const hasWorked = simulation?.outcome === 'succeeds' || (keyless && spans && !lacksEvents(facts))
  if (!mayStillRun(stage) || hasWorked) return []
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

/**
 * Finds tokens of which a large share leaves, by the events if there are any, since those include what
 * contracts move. Staking and moves between our accounts do not count. The share is of what the sender and
 * our other paying wallets hold.
 */
function largeShares(facts: Facts): Details[] {
  const { steps, sender, tokens, effects, ours, abroad } = facts
  const { wallets = [sender], accounts = [sender], exchanged = [], held: elsewhere = [] } = ours ?? {}
  const stated = statedTransfers(steps).filter(
    ({ from, to = '' }) => from === sender && !accounts.includes(to),
  )
  const sum = (moves: { amount: bigint }[]) => moves.reduce((total, { amount }) => total + amount, 0n)

  return [...tokens.values()].flatMap(({ token, held = '0' }) => {
    // Skip a receipt, such as a pool's shares, which is normally staked or cashed in whole.
    if (exchanged.some(({ denom, isBurned }) => denom === token.denom && (isBurned || !token.verified)))
      return []
    const moves = stated.filter((move) => move.token.denom === token.denom)
    const changes = (effects?.balances ?? [])
      .filter((one) => one.token.denom === token.denom)
      .map(({ address, delta }) => ({ address, amount: BigInt(delta) }))
    const kept = changes.filter(
      ({ address, amount }) => wallets.includes(address) || (amount > 0n && accounts.includes(address)),
    )
    const keptAbroad = (abroad?.transfers ?? []).filter(
      (one) =>
        one.token.denom === token.denom && one.sender === sender && one.arrival?.recipient?.kind === 'ours',
    )
    const isSeen = effects && !(lacksEvents(facts) && sum(moves) > -sum(kept))
    const loss =
      (isSeen ? -sum(kept) : sum(moves)) -
      sum(moves.filter(({ kind }) => kind === 'stake')) -
      sum(keptAbroad.map(({ amount }) => ({ amount: BigInt(amount) })))
    const others = elsewhere.filter(
      ({ denom, address }) => denom === token.denom && wallets.includes(address),
    )
    const total = BigInt(held) + sum(others.map(({ amount }) => ({ amount: BigInt(amount) })))
    if (loss > total || !isLarge(loss, total)) return []
    const [move] = moves.length === 1 ? moves : []
    const share = { part: String(loss), total: String(total) }
    return [
      {
        path: move?.path,
        ...(move?.to && { context: 'to', party: move.to }),
        amount: amountOf(loss, token),
        share,
      },
    ]
  })
}

/** Finds mints that add much to a token's supply. A token with no supply yet has no holders to dilute. */
function largeMints(facts: Facts): Details[] {
  return findMints(facts).flatMap(({ token: { denom }, amount, to, path }) => {
    const { token, amount: supply = '0' } = facts.supplies[denom] ?? {}
    const [before, after] = [BigInt(supply), BigInt(supply) + amount]
    if (!token || before === 0n || !isLarge(amount, before)) return []
    // Shares that are minted to us for a deposit dilute nobody.
    const isAsked = facts.steps.some(
      ({ sender, call }) => sender === facts.sender && call?.contract === denom,
    )
    if (!isAsked && facts.ours?.exchanged?.length && facts.ours.accounts.includes(to)) return []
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
