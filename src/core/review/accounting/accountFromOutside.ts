import { distinctBy } from '../../cosmos/distinctBy'
import type { Finding } from '../../fork/Rehearsal'
import type { Touch } from '../gov/Viewpoint'
import { saidOnce } from './accountFor'
import { type ChangedEntry, fieldOf, namedIn } from './entries'
import type { ActionEvidence, Evidence } from './Evidence'
import { arrivalsIn, findGains, rolesMoved } from './findGains'
import { amountOf, finding, isLarge } from './finding'
import { findPositionChanges } from './findPositionChanges'
import { findLastingRights } from './findLastingRights'
import { isBalance, isOurs, isOurWallet } from './holdings'
import type { RunAccounts } from './OursInReview'

const UNSTATED = { transfers: [], addresses: [], proposed: [], values: [], names: [] }

/** These are cautions in our own proposals, and risks when someone else sends the list. */
const GRAVER = ['positionLost', 'roleGivenUp']

/**
 * The accounting for a list that someone else sends. Our members have not voted for it, so its messages
 * excuse no change, and what it does to others is ignored. `positions` are the contracts that we rely on.
 */
export async function accountFromOutside(
  given: Evidence,
  positions: string[],
): Promise<{ findings: Finding[]; accounts: RunAccounts }> {
  const namesOurs = (entry: ChangedEntry) =>
    [entry.contract, ...namedIn(entry, [...entry.before, ...entry.after])].some((one) => isOurs(given, one))
  const evidence = {
    ...given,
    actions: given.actions.map((action) => ({
      ...action,
      statement: UNSTATED,
      entries: action.entries.filter(namesOurs),
    })),
  }
  const found = await Promise.all(
    evidence.actions.flatMap((action) =>
      [findGains, findPositionChanges, findLastingRights].map((rule) => rule(evidence, action)),
    ),
  )
  const known = saidOnce(found.flat()).map((one): Finding =>
    GRAVER.includes(one.code) ? { ...one, severity: 'danger' } : one,
  )
  const isSaid = ({ position, params }: Finding) =>
    known.some(
      (one) => one.position === position && (one.params.contract ?? one.params.subject) === params.contract,
    )
  const taken = await Promise.all(given.actions.map((action) => findTaken(given, action, positions)))
  const changed = given.actions
    .flatMap((action) => findChanged(given, action, positions))
    .filter((one) => !isSaid(one))

  const accounts = {
    contracts: [...given.ours.values()],
    called: [],
    exchanged: [],
    held: [],
    settings: [],
    roles: given.actions.flatMap((action) => rolesMoved(given, action)),
    accounted: { payments: 0, returns: 0, settings: 0, records: 0, created: 0 },
    touched: given.actions.flatMap(({ position, entries, flows }) => {
      const relied = entries.filter((entry) => positions.includes(entry.contract) || namesOurs(entry))
      const paid = flows.filter(({ address }) => isOurs(given, address) || positions.includes(address))
      const addresses = new Set([
        ...relied.map(({ contract }) => contract),
        ...paid.map(({ address }) => address),
      ])
      return [...addresses].map((address): Touch => ({
        position,
        address,
        as: isOurs(given, address) ? 'ours' : 'position',
        how: 'changed',
      }))
    }),
  }
  return { findings: [...known, ...taken.flat(), ...changed], accounts }
}

/**
 * Reports tokens that leave an account of ours, or a contract that we rely on. Getting other tokens for them
 * counts as a trade.
 */
async function findTaken(
  evidence: Evidence,
  action: ActionEvidence,
  positions: string[],
): Promise<Finding[]> {
  const { flows, position } = action
  const losses = flows.filter(
    ({ address, delta }) => delta < 0n && (isOurs(evidence, address) || positions.includes(address)),
  )
  const found = losses.map(async ({ address, token, delta }) => {
    const [party] = flows
      .filter((one) => one.token.denom === token.denom && one.delta > 0n)
      .sort((a, b) => Number(b.delta - a.delta))
    const isTrade = flows.some((one) => one.address === address && one.delta > 0n)
    const isGrave =
      isOurWallet(evidence, address) ||
      (isOurs(evidence, address) && !isTrade) ||
      isLarge(-delta, (await evidence.probes.balance(position, address, token)) ?? 0n)
    const params = { context: party ? undefined : 'burned', contract: address, party: party?.address }
    return finding(action, 'takenFromOutside', isGrave ? 'danger' : 'warning', params, {
      amount: amountOf(-delta, token),
    })
  })
  return Promise.all(found)
}

/**
 * Reports other writes: in a contract of ours, in an entry of ours, or in the settings of a
 * contract that we rely on.
 */
function findChanged(evidence: Evidence, action: ActionEvidence, positions: string[]): Finding[] {
  const found = action.entries.flatMap((entry) => {
    const { contract, key, isKeyed, before, after } = entry
    const concernsUs =
      isOurs(evidence, contract) ||
      (positions.includes(contract) && !isKeyed) ||
      namedIn(entry, before).some((one) => isOurWallet(evidence, one))
    const isNew = action.created.some(({ address }) => address === contract)
    // A change of code or admin, which has no `key`, is left to the checks of the messages.
    if (!concernsUs || isNew || key === undefined || isBalance(action, entry)) return []

    const arrival = arrivalsIn(entry).find(({ party }) => !isKeyed && !isOurs(evidence, party))
    const leaf =
      arrival?.leaf ?? after.find(({ id, text }) => before.find((old) => old.id === id)?.text !== text)
    const params = {
      context: arrival && 'party',
      contract,
      field: fieldOf(entry, leaf),
      party: arrival?.party,
    }
    return [finding(action, 'changedFromOutside', arrival ? 'danger' : 'warning', params)]
  })
  const isGrave = ({ severity }: Finding) => Number(severity === 'danger')
  return distinctBy(
    found.toSorted((a, b) => isGrave(a) - isGrave(b)),
    ({ params }) => params.contract ?? '',
  )
}
