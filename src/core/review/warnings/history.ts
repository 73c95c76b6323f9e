import type { Token } from '../../cosmos/token'
import { statedTransfers } from '../../read/transfers'
import { amountOf, isLarge, shareOf } from '../accounting/finding'
import type { Facts } from '../Review'
import { defineCheck, type Details } from './defineCheck'
import type { OtherPayment } from '../queryOtherProposals'

/**
 * A payment is unusual at this multiple of the usual amount. The bar is higher after only one
 * earlier payment.
 */
const UNUSUAL_TIMES = { several: 10n, one: 100n }
/** A payment below this share of the holdings is too small to be added to earlier ones. */
const LEAST_SLICE_PERCENT = 1n
const MOST_WAGE_PERCENT = 15n

const sum = (payments: { amount: string | bigint }[]) =>
  payments.reduce((total, { amount }) => total + BigInt(amount), 0n)

const namesOf = (payments: OtherPayment[]) => [...new Set(payments.map(({ name }) => name))].join(', ')

type Payout = {
  path: number[]
  party: string
  token: Token
  held?: string
  amount: bigint
  others: OtherPayment[]
}

/** What the list pays each outsider of each token, with other proposals' payments of the same. */
function payouts({ steps, sender, tokens, ours, otherPayments = [] }: Facts): Payout[] {
  const keyOf = (to: string, denom: string) => `${to} ${denom}`
  const found = new Map<string, Payout>()
  for (const { kind, from, to: party, token: ref, amount, path } of statedTransfers(steps)) {
    const known = tokens.get(ref.denom)
    if (kind !== 'payment' || from !== sender || !party || !known) continue
    if ((ours?.accounts ?? [sender]).includes(party)) continue
    const earlier = found.get(keyOf(party, ref.denom))
    if (earlier) earlier.amount += amount
    else found.set(keyOf(party, ref.denom), { path, party, ...known, amount, others: [] })
  }
  for (const other of otherPayments) found.get(keyOf(other.to, other.denom))?.others.push(other)
  return [...found.values()]
}

const isPaid = ({ state }: OtherPayment) => state === 'executed' || state === 'old'

function unusualAmounts(facts: Facts): Details[] {
  return payouts(facts).flatMap(({ path, party, token, amount, others }) => {
    // Ignore payments of one token or less: people send those to test an address.
    const earlier = others
      .filter(isPaid)
      .map((one) => BigInt(one.amount))
      .filter((one) => one > 10n ** BigInt(token.decimals))
      .sort((a, b) => Number(a - b))
    const [usual, most] = [earlier[(earlier.length - 1) >> 1], earlier.at(-1)]
    if (usual === undefined || most === undefined) return []
    const times = amount / usual
    if (times < UNUSUAL_TIMES[earlier.length > 1 ? 'several' : 'one'] || amount <= most * 2n) return []
    return [
      { path, party, amount: amountOf(amount, token), usual: amountOf(usual, token), times: String(times) },
    ]
  })
}

/** A large share that goes to one party in parts, none of which need be large. */
function slices(facts: Facts): Details[] {
  const all = payouts(facts)
  const payeesOf = new Map<string, Set<string>>()
  for (const { name, to } of all.flatMap(({ others }) => others).filter(isPaid))
    payeesOf.set(name, (payeesOf.get(name) ?? new Set<string>()).add(to))

  return all.flatMap(({ path, party, token, held, amount, others }) => {
    if (held === undefined || isLarge(amount, BigInt(held))) return []
    // Ignore a regular payroll, which pays the same people a modest wage and is meant to add up.
    const isWage = (other: OtherPayment) =>
      (payeesOf.get(other.name)?.size ?? 0) > 1 &&
      amount * 4n <= BigInt(other.amount) * 5n &&
      amount * 100n < BigInt(held) * MOST_WAGE_PERCENT
    const recent = others.filter((other) => other.state !== 'old' && !isWage(other))
    if (recent.length === 0) return []
    const [together, total] = [amount + sum(recent), BigInt(held) + sum(recent.filter(isPaid))]
    if (!isLarge(together, total) || amount * 100n < total * LEAST_SLICE_PERCENT) return []
    const share = shareOf(together, total)
    return [{ path, party, amount: amountOf(together, token), share, names: namesOf(recent) }]
  })
}

function overcommitments({ steps, sender, tokens, otherPayments = [] }: Facts): Details[] {
  const spent = statedTransfers(steps).filter(({ from, to }) => from === sender && to !== sender)
  return [...tokens.values()].flatMap(({ token, held }) => {
    const own = sum(spent.filter((move) => move.token.denom === token.denom))
    const passed = otherPayments.filter(
      ({ state, denom, to }) => state === 'passed' && denom === token.denom && to !== sender,
    )
    const promised = own + sum(passed)
    // Stay quiet if the list overdraws by itself, which has its own warning.
    if (held === undefined || own === 0n || own > BigInt(held) || promised <= BigInt(held)) return []
    return [
      { promised: amountOf(promised, token), held: amountOf(BigInt(held), token), names: namesOf(passed) },
    ]
  })
}

/** Checks that compare a list with the DAO's other proposals. */
export const HISTORY_CHECKS = [
  defineCheck('samePayments', 'warning', ({ twins = [] }) =>
    twins.map(({ name, isExecuted }) => ({ name, context: isExecuted ? 'executed' : undefined })),
  ),
  defineCheck('unusualAmount', 'warning', unusualAmounts),
  defineCheck('largeShareInParts', 'warning', slices),
  defineCheck('overcommitted', 'warning', overcommitments),
]
