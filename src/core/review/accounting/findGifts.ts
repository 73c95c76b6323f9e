import type { Finding } from '../../fork/Rehearsal'
import { namedIn } from './entries'
import type { ActionEvidence, Evidence, Flow } from './Evidence'
import { amountOf, finding } from './finding'
import { exchangeOf, isOurWallet } from './holdings'
import { sum } from './quantities'

/** Paying a contract less than this share of what we hold may be its price for a service. */
const GIFT_PERCENT = 5n

/** What `address` keeps of the tokens that `payer` hands it. */
type Gift = Flow & { payer: string }

/**
 * Reports payments that look like deposits and are gifts: someone else's contract keeps the tokens, writes
 * nothing that names us, and gives nothing back. Those to one contract are added up, and reported at the first.
 */
export async function findGifts(evidence: Evidence, action: ActionEvidence): Promise<Finding[]> {
  const found = giftsIn(evidence, action).map(async ({ address: contract, token, payer }) => {
    const sameIn = (some: ActionEvidence[]) =>
      some
        .flatMap((one) => giftsIn(evidence, one))
        .filter((one) => one.address === contract && one.token.denom === token.denom)
    if (sameIn(evidence.actions.slice(0, action.position)).length > 0) return []
    const amount = sum(sameIn(evidence.actions).map(({ delta }) => delta))
    const held = (await evidence.probes.balance(action.position, payer, token)) ?? 0n
    if (amount * 100n < held * GIFT_PERCENT) return []
    const params = { contract, party: contract }
    return [finding(action, 'nothingInReturn', 'warning', params, { amount: amountOf(amount, token) })]
  })
  return (await Promise.all(found)).flat()
}

const giftsOf = new WeakMap<ActionEvidence, Gift[]>()

function giftsIn(evidence: Evidence, action: ActionEvidence): Gift[] {
  const gifts = giftsOf.get(action) ?? readGifts(evidence, action)
  giftsOf.set(action, gifts)
  return gifts
}

function readGifts(evidence: Evidence, action: ActionEvidence): Gift[] {
  const { paid, comesBack } = exchangeOf(evidence, action)
  if (comesBack) return []
  return action.flows.flatMap(({ address, token, delta }) => {
    const payment = paid.find((one) => one.token.denom === token.denom)
    // Anyone can make a contract name us as its owner, so only one that is vouched for counts as ours.
    if (!payment || delta <= 0n || !action.called.has(address) || evidence.ours.get(address)?.isVouched)
      return []
    const isRecorded = action.entries.some(
      (entry) =>
        entry.contract !== token.denom &&
        namedIn(entry, [...entry.before, ...entry.after]).some((one) => isOurWallet(evidence, one)),
    )
    const isRepaid = evidence.actions
      .slice(action.position + 1)
      .some((later) => repays(evidence, later, address))
    const kept = delta < -payment.delta ? delta : -payment.delta
    return isRecorded || isRepaid ? [] : { address, token, delta: kept, payer: payment.address }
  })
}

/** Whether an action gets us something from the contract that no payment or position of its own accounts for. */
function repays(evidence: Evidence, action: ActionEvidence, contract: string): boolean {
  if (!action.called.has(contract)) return false
  const { paid, shrunk, comesBack } = exchangeOf(evidence, action)
  return comesBack && paid.length + shrunk.length === 0
}
