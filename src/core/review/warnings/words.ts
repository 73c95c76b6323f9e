import { addressPrefix } from '../../cosmos/address'
import { addressesInText } from '../../ours/storedAddresses'
import { namedAddresses } from '../../read/namedAddresses'
import { statedTransfers, type Transfer } from '../../read/transfers'
import type { Facts } from '../Review'
import { defineCheck, type Details } from './defineCheck'
import { amountsIn } from './amountsIn'

/** Authors round: "about 1.2k" may stand for 1,240. */
const ROUNDING_PERCENT = 5n
/** Bounds the pairs of numbers that are multiplied. */
const MOST_NUMBERS = 200

const isNear = (written: bigint, paid: bigint) =>
  (written > paid ? written - paid : paid - written) * 100n <= paid * ROUNDING_PERCENT

const sum = (amounts: bigint[]) => amounts.reduce((total, amount) => total + amount, 0n)

const isPayment = ({ kind, to }: Transfer) => to !== undefined && (kind === 'payment' || kind === 'mint')

/**
 * The outsiders that a call names, and that end up with more tokens. A contract that trades
 * with us is no payee.
 */
function paidByCalls({ steps, sender, effects, ours }: Facts) {
  const { balances = [] } = effects ?? {}
  const gainers = new Set(balances.map(({ address }) => address))
  for (const { address, delta } of balances) if (delta.startsWith('-')) gainers.delete(address)
  for (const one of [sender, ...(ours?.addresses ?? []), ...steps.map(({ call }) => call?.contract ?? '')])
    gainers.delete(one)
  return steps.flatMap((step) =>
    (step.call ? namedAddresses(step) : [])
      .filter((to) => gainers.has(to))
      .map((to) => ({ path: step.path, to })),
  )
}

/** The text has an address that no message has, and a message pays one that the text lacks. */
function otherPayee(facts: Facts): Details[] {
  const { text = '', steps, sender, ownContracts, tokenContracts, tokens } = facts
  const written = sender ? addressesInText(text.toLowerCase(), addressPrefix(sender)) : []
  if (written.length === 0) return []
  const expected = new Set([
    ...steps.flatMap(namedAddresses),
    ...[sender, ...ownContracts, ...tokenContracts, ...tokens.keys()],
  ])
  const named = written.find((address) => !expected.has(address))
  const paid = [...statedTransfers(steps).filter(isPayment), ...paidByCalls(facts)].find(
    ({ to = '' }) => !written.includes(to),
  )
  return named && paid ? [{ path: paid.path, named, party: paid.to }] : []
}

/**
 * The text has an amount of a token that is not paid, and a message pays an amount that the
 * text does not give.
 */
function otherAmount({ text = '', steps, tokens }: Facts): Details[] {
  const moves = statedTransfers(steps)
  return [...tokens.values()].flatMap(({ token }) => {
    const own = moves.filter((move) => move.token.denom === token.denom)
    const numbers = amountsIn(text, token)
    const written = numbers.filter(({ namesToken, readings }) => namesToken && readings.length > 0)
    if (written.length === 0 || !own.some(isPayment)) return []

    const toParty = new Map<string | undefined, bigint>()
    for (const { to, amount } of own) toParty.set(to, (toParty.get(to) ?? 0n) + amount)
    const total = sum([...toParty.values()])
    const amounts = written.slice(0, MOST_NUMBERS).flatMap(({ readings }) => readings)
    const factors = numbers.filter(({ namesToken }) => !namesToken).flatMap(({ readings }) => readings)
    // "3 months at 500 COSM" gives 1,500, and so does "1,000 COSM for the audit and 500 COSM for the review".
    const given = [
      ...numbers.flatMap(({ readings }) => readings),
      ...amounts.flatMap((amount) =>
        factors.slice(0, MOST_NUMBERS).map((factor) => (amount * factor) / 10n ** BigInt(token.decimals)),
      ),
      sum(written.map(({ readings: [first = 0n] }) => first)),
    ]
    const isGiven = (paid = 0n) => given.some((amount) => isNear(amount, paid))
    if (isGiven(total)) return []

    const paidAmounts = [...own.map(({ amount }) => amount), ...toParty.values()]
    const unpaid = written.find(({ readings }) =>
      readings.every((amount) => !paidAmounts.some((paid) => isNear(amount, paid))),
    )
    const paid = own.find(
      (move) => isPayment(move) && !isGiven(move.amount) && !isGiven(toParty.get(move.to)),
    )
    if (!unpaid || !paid) return []
    const amount = { amount: String(paid.amount), token }
    return [{ path: paid.path, written: unpaid.text, amount, party: paid.to }]
  })
}

/** Checks that compare a proposal's title and description with what its messages pay. */
export const WORD_CHECKS = [
  defineCheck('otherPayeeThanText', 'warning', otherPayee),
  defineCheck('otherAmountThanText', 'warning', otherAmount),
]
