import { DECIMAL_ONE } from '../../cosmos/decimal'
import type { TokenRef } from '../../cosmos/token'
import type { Finding } from '../../fork/Rehearsal'
import { fieldOf, namedIn } from './entries'
import type { ActionEvidence, Evidence } from './Evidence'
import { amountOf, finding } from './finding'
import { exchangeOf, isOurs, isOurWallet, type HoldingChange, movements } from './holdings'
import { abs, isTenfold, whole } from './quantities'
import { numbersIn } from './statements'

/** The size is given as it is stored, since a contract does not say in what unit it counts. */
const sizeOf = ({ size }: HoldingChange) =>
  size && size % DECIMAL_ONE === 0n ? { context: 'sized', size: String(size / DECIMAL_ONE) } : {}

/** What we lose inside contracts, and what outsiders are credited with there. */
export async function findPositionChanges(evidence: Evidence, action: ActionEvidence): Promise<Finding[]> {
  const { probes } = evidence
  const { paid, shrunk, comesBack } = exchangeOf(evidence, action)
  const all = movements(evidence, action)
  const isNamed = (party: string) => action.statement.addresses.includes(party)
  const isAsset = async (address: string) => ['token', 'collection'].includes(await probes.kindOf(address))
  const isNew = (contract: string) => action.created.some(({ address }) => address === contract)

  const credits = all.filter(
    ({ holder, grows, shrinks, entry }) =>
      grows &&
      !shrinks &&
      !isOurs(evidence, holder) &&
      !action.called.has(holder) &&
      !isNew(entry.contract) &&
      !namedIn(entry, entry.after).some((one) => isOurWallet(evidence, one)),
  )
  const judgeCredit = async (credit: HoldingChange) => {
    const { holder: party, entry } = credit
    const { contract } = entry
    const source = all.find(
      (one) =>
        one.shrinks &&
        !one.grows &&
        one.entry.contract === contract &&
        one.entry.map === entry.map &&
        one.entry.keyAddresses.length <= entry.keyAddresses.length &&
        (isOurWallet(evidence, one.holder) ||
          (isOurs(evidence, one.holder) && action.called.has(one.holder))),
    )
    // The records of our trading partners and of fee recipients grow too, as a side effect.
    const isByTheWay = comesBack && evidence.stored.has(party) && !isNamed(party)
    const isMoved = source !== undefined && (!isByTheWay || source.size === credit.size)
    const isKnown = evidence.stored.has(party) || namedIn(entry, entry.before).includes(party)
    const isBought = paid.length > 0 && !comesBack && (isNamed(party) || !isKnown)
    const isRaised =
      isOurs(evidence, contract) &&
      action.flows.length === 0 &&
      !comesBack &&
      namedIn(entry, entry.before).includes(party) &&
      !(evidence.deciding.has(contract) && isNamed(party))
    if (!(isMoved || isBought || isRaised) || (await isAsset(party))) return []
    if (!isMoved && !isBought && (await probes.kindOf(party)) === 'contract') return []
    const params = { contract, field: fieldOf(source?.entry ?? entry), party, ...sizeOf(credit) }
    const severity = isNamed(party) || !(isMoved || isBought) ? 'warning' : 'danger'
    return [finding(action, isMoved ? 'positionMoved' : 'outsiderCredited', severity, params)]
  }
  const credited = (await Promise.all(credits.map(judgeCredit))).flat()

  const judgeLoss = async (loss: HoldingChange) => {
    const { entry, holder } = loss
    const { contract } = entry
    if (credited.some(({ params }) => params.contract === contract)) return []
    if (isEdit(action, loss) || (await isMadeUpFor(evidence, action, loss))) return []
    const others = [...entry.keyAddresses, ...(loss.size ? [] : namedIn(entry, entry.before))].filter(
      (one) => one !== holder && one !== contract,
    )
    const isOwnKey = entry.keyAddresses.includes(holder) && !entry.after.length
    // An entry that pairs us with another party, and names no token, is a grant. Ending one is not a loss.
    const kinds = await Promise.all(others.map(isAsset))
    const isGrant = kinds.length > 0 && !kinds.includes(true) && (entry.keyAddresses.length > 1 || isOwnKey)
    const isDelisted = evidence.deciding.has(contract) && holder !== evidence.sender
    const isAllowance = entry.keyAddresses.length > 1 && (await probes.kindOf(contract)) === 'token'
    if (isGrant || isAllowance || isDelisted) return []
    // If our own contract's record only mentions us, and only we may change it, it is a
    // setting and not a position.
    const isMention =
      isOurs(evidence, contract) && !entry.keyAddresses.includes(holder) && entry.after.length > 0
    if (isMention && !(await probes.worksForAnyone(action.position))) return []
    const params = { contract, field: fieldOf(entry), ...sizeOf(loss) }
    const isPartly = params.size !== undefined && (comesBack || paid.length > 0)
    return [finding(action, 'positionLost', 'warning', isPartly ? { ...params, context: 'partly' } : params)]
  }
  return [...credited, ...(await Promise.all(shrunk.map(judgeLoss))).flat()]
}

/**
 * Whether the message sets the number to its new value, as with a listing's price, and does
 * not take an amount off.
 */
function isEdit({ statement }: ActionEvidence, { only, size = 0n }: HoldingChange): boolean {
  const given = numbersIn(statement)
  return (
    only !== undefined && given.includes(only.to) && !given.includes(size) && !isTenfold(only.from, only.to)
  )
}

/**
 * Whether something makes up for an entry that shrinks: we paid off a debt, or got back what we withdrew. It
 * does not count if that is far too little.
 */
async function isMadeUpFor(
  evidence: Evidence,
  action: ActionEvidence,
  loss: HoldingChange,
): Promise<boolean> {
  const { paid, got, grown, shrunk, comesBack } = exchangeOf(evidence, action)
  if (!comesBack && paid.length === 0) return false
  const { entry, size, only } = loss
  if (!only || !size) return true
  const isMuchOf = (amount: bigint) => amount * 2n >= size
  // Slight growth of another entry, such as interest, does not count as a return.
  const isSlight = ({ only: step }: HoldingChange) =>
    step !== undefined && (step.to - step.from) * 100n < step.from && !isMuchOf(step.to - step.from)
  const moved = [...paid, ...got]
  if (!grown.every(isSlight) || moved.some(({ delta }) => isMuchOf(whole(abs(delta))))) return true
  // If one entry shrinks by just what we got back, the others are weights or shares of that same amount.
  if (shrunk.some((other) => got.some(({ delta }) => whole(delta) === other.size))) return true
  if (moved.length === 0) return false
  // A number above the contract's whole balance is in a unit of its own, and cannot be compared with tokens.
  const stocks = await Promise.all(
    moved.map(({ token }) => evidence.probes.balance(action.position, entry.contract, token)),
  )
  return stocks.every((stock = 0n) => whole(stock) < size)
}

/**
 * Reports a contract of ours that drops its record of a token that it still holds, as when a market is
 * removed with its deposits.
 */
export async function findStranded(evidence: Evidence, action: ActionEvidence): Promise<Finding[]> {
  const { probes, ours, deciding, actions } = evidence
  if (action.flows.length > 0) return []
  const removed = action.entries.filter(
    ({ contract, isKeyed, first, before, last }) =>
      isKeyed &&
      first.length > 0 &&
      before.length > 0 &&
      last.length === 0 &&
      ours.get(contract)?.kind === 'contract' &&
      !deciding.has(contract),
  )
  const found = removed.map(async (entry) => {
    const { contract } = entry
    const named = namedIn(entry, entry.before)
    const kinds = await Promise.all(named.map((one) => probes.kindOf(one)))
    if (kinds.includes('account') || named.some((one) => isOurWallet(evidence, one))) return []
    const tokens: TokenRef[] = [
      ...named
        .filter((_, index) => kinds[index] === 'token')
        .map((denom) => ({ type: 'cw20' as const, denom })),
      ...[...entry.label.slice(1), ...entry.before.map(({ text }) => text)]
        .filter((text) => action.statement.values.includes(text) && !named.includes(text))
        .map((denom) => ({ type: 'native' as const, denom })),
    ]
    const held = await Promise.all(tokens.map((token) => probes.balance(actions.length, contract, token)))
    return tokens.flatMap((token, index) => {
      const amount = held[index]
      const params = { contract, field: entry.map }
      return amount
        ? [finding(action, 'recordRemoved', 'warning', params, { amount: amountOf(amount, token) })]
        : []
    })
  })
  return (await Promise.all(found)).flat().slice(0, 1)
}
