import type { Finding } from '../../fork/Rehearsal'
import { namedIn } from './entries'
import type { ActionEvidence, Evidence, Flow } from './Evidence'
import { amountOf, finding } from './finding'
import { pairings, raiseOf } from './findLastingRights'
import { exchangeOf, isOurs, isOurWallet, isTrusted, movements } from './holdings'
import { isWallet } from './OursInReview'
import { sum, whole } from './quantities'

/** A side payment of up to this share of the tokens that move counts as a fee. */
const FEE_PERCENT = 10n

/**
 * Reports tokens that go where no message says: to an outsider, into a burn, or to a contract
 * that is not notified.
 */
export async function findPayouts(evidence: Evidence, action: ActionEvidence): Promise<Finding[]> {
  const gains = action.flows.filter(({ address, delta }) => delta > 0n && !isTrusted(evidence, address))
  const found = await Promise.all([
    ...gains.map((gain) => payout(evidence, action, gain)),
    unnoticed(evidence, action),
  ])
  return [...found.flat(), ...vanished(evidence, action)]
}

function stated({ statement }: ActionEvidence, denom: string, test: (to?: string) => boolean): bigint {
  const own = statement.transfers.filter(({ token, to }) => token.denom === denom && test(to))
  // A message to a token factory issuer names its coins by the issuer's address.
  const issued = statement.transfers.filter(({ token, to }) => denom.includes(`/${token.denom}/`) && test(to))
  return sum([...own, ...issued].map(({ amount }) => BigInt(amount)))
}

async function payout(evidence: Evidence, action: ActionEvidence, gain: Flow): Promise<Finding[]> {
  const { address: party, token } = gain
  const isNew = action.created.some(({ address }) => address === party)
  const amount = gain.delta - stated(action, token.denom, (to) => to === party || (isNew && to === undefined))
  if (amount <= 0n) return []

  const { flows, statement, called, position } = action
  const { paid, got, grown, shrunk, comesBack } = exchangeOf(evidence, action)
  const payers = flows.filter((flow) => flow.token.denom === token.denom && flow.delta < 0n)
  const fromUs = payers.filter(({ address }) => isOurs(evidence, address))
  const [isNamed, isStored] = [statement.addresses.includes(party), evidence.stored.has(party)]
  const isAmountNamed = statement.values.includes(String(amount))
  // The amount is no more than the message hands to a contract, so that contract may just be passing it on.
  const isPassedOn = amount <= stated(action, token.denom, (to) => to === undefined || called.has(to))

  if (called.has(party)) {
    const isTrading = flows.some(({ address, delta }) => address === party && delta < 0n)
    const allowed = evidence.actions
      .slice(0, position)
      .flatMap((earlier) => pairings(evidence, earlier))
      .filter(({ entry }) => entry.contract === token.denom)
    const isAllowed = amount <= sum(allowed.map(({ entry }) => raiseOf(entry)).filter((raise) => raise > 0n))
    const isCredited =
      got.length > 0 ||
      grown.some(({ size }) => size === whole(amount)) ||
      (comesBack && statement.values.some((value) => /^\d+$/.test(value)))
    const isDrawn = fromUs.every(({ address }) => isOurWallet(evidence, address) || isOurs(evidence, party))
    if (isPassedOn || fromUs.length === 0 || (isDrawn ? isAllowed || isAmountNamed || isCredited : isTrading))
      return []
  }

  const volume = sum(
    flows.filter((one) => one.token.denom === token.denom && one.delta > 0n).map((one) => one.delta),
  )
  const isFee = (isStored || isNamed) && amount * 100n <= volume * FEE_PERCENT
  const isSettled =
    movements(evidence, action).some(
      ({ holder, entry }) => holder === party && namedIn(entry, entry.before).includes(party),
    ) && !isNamed
  // A contract may split a payment among its payees. But if most of it goes to one party that no card shows,
  // for nothing in return, that is reported.
  const isSoleGainer = amount * 2n > volume && !comesBack && shrunk.length === 0 && !called.has(party)
  if (isPassedOn && (isNamed || (isStored && !isSoleGainer))) return []
  const isItsOwn = movements(evidence, action).some(
    ({ holder, entry, shrinks, size = 0n }) =>
      holder === party &&
      shrinks &&
      size >= whole(amount) &&
      entry.keyAddresses.includes(party) &&
      payers.some(({ address }) => address === entry.contract),
  )
  if (isItsOwn && isNamed && shrunk.length + grown.length === 0) return []
  if (isFee && (comesBack || statement.transfers.length > 0)) return []
  if (isSettled && (comesBack || (fromUs.length === 0 && shrunk.length === 0))) return []

  const isUser = payers.some(({ address }) => evidence.users.has(`${address} ${party}`))
  // Stay quiet if someone else's contract pays its own user, and none of our funds or positions move.
  const isOurBusiness =
    fromUs.length > 0 || payers.length === 0 || paid.length + grown.length + shrunk.length > 0
  if (!isOurBusiness && !isNamed && isUser) return []

  const [source] = [...fromUs, ...payers]
  const stock = source && (await evidence.probes.balance(position, source.address, token))
  const isPartOfOurs = fromUs.length > 0 && stock !== undefined && amount * 2n < stock && shrunk.length === 0
  if (isPartOfOurs && isNamed && isAmountNamed && grown.length === 0) return []
  if (isPartOfOurs && isSettled && (await evidence.probes.worksForAnyone(position))) return []

  // This was not our choice if it comes from someone else's contract, or from a sub DAO,
  // whose own members decide.
  const isTheirChoice = fromUs.every(({ address }) => evidence.ours.get(address)?.kind === 'subDao')
  const isExpected =
    isNamed ||
    isSettled ||
    isUser ||
    isOurs(evidence, party) ||
    (isStored && (comesBack || isTheirChoice || isPassedOn))
  const context = !source ? 'minted' : fromUs.length > 0 ? 'ours' : undefined
  const params = { context, party, contract: source?.address ?? token.denom }
  return [
    finding(action, 'unstatedPayout', isExpected ? 'warning' : 'danger', params, {
      amount: amountOf(amount, token),
    }),
  ]
}

/** Tokens of ours that are burned, with nothing in return. */
function vanished(evidence: Evidence, action: ActionEvidence): Finding[] {
  if (exchangeOf(evidence, action).comesBack) return []
  return action.flows.flatMap(({ address, token, delta }) => {
    const burned = -sum(action.flows.filter((one) => one.token.denom === token.denom).map((one) => one.delta))
    const amount = (burned < -delta ? burned : -delta) - stated(action, token.denom, () => true)
    if (amount <= 0n || !isOurs(evidence, address) || action.statement.values.includes(String(amount)))
      return []
    return [
      finding(action, 'unstatedLoss', 'warning', { contract: address }, { amount: amountOf(amount, token) }),
    ]
  })
}

/**
 * Reports a plain cw20 `transfer` to a contract that expects `send`. A pool or a vault
 * credits that to nobody.
 */
async function unnoticed(evidence: Evidence, action: ActionEvidence): Promise<Finding[]> {
  const found = action.statement.transfers.map(async ({ kind, token, to, amount }) => {
    if (kind !== 'payment' || token.type !== 'cw20' || !to || to === token.denom) return []
    const own = evidence.ours.get(to)
    const isCalled = evidence.actions.slice(action.position).some(({ called }) => called.has(to))
    if (isCalled || to === evidence.sender || (own && isWallet(own)) || evidence.deciding.has(to)) return []
    const named = await evidence.probes.whereNamed(to, token.denom)
    // A farm that is funded by plain transfers has the token on record or holds some. A router does neither.
    const isStray =
      !named && own?.kind === 'contract' && (await evidence.probes.balance(action.position, to, token)) === 0n
    if ((named !== 'settings' && !isStray) || !(await evidence.probes.takesNotice(to))) return []
    return [finding(action, 'unnoticedTransfer', 'warning', { contract: to }, { amount: { amount, token } })]
  })
  return (await Promise.all(found)).flat()
}
