import type { Finding } from '../../fork/Rehearsal'
import { type ChangedEntry, fieldOf, type Leaf, namedIn } from './entries'
import type { ActionEvidence, Evidence } from './Evidence'
import { amountOf, finding, isLarge } from './finding'
import { exchangeOf, isBalance, isOurs, isOurWallet, isTrusted, movements } from './holdings'
import type { RolesMoved } from './OursInReview'

/** An address that an action puts into an entry, and that is still there when the list ends. */
type Arrival = { entry: ChangedEntry; party: string; leaf?: Leaf; replaces: string[] }

const slotOf = ({ fields }: Leaf) => fields.join('/')
const addressesAt = (leaves: Leaf[], leaf: Leaf) =>
  leaves.filter((one) => slotOf(one) === slotOf(leaf)).flatMap(({ addresses }) => addresses)

export function arrivalsIn(entry: ChangedEntry): Arrival[] {
  const isNew = entry.before.length === 0 && entry.first.length === 0 && entry.last.length > 0
  const inKey = isNew ? entry.keyAddresses.map((party) => ({ entry, party, replaces: [] })) : []
  const inValue = entry.after
    .filter(({ addresses }) => addresses.length > 0)
    .flatMap((leaf) => {
      const [first = [], before = [], last = []] = [entry.first, entry.before, entry.last].map((leaves) =>
        addressesAt(leaves, leaf),
      )
      const replaces = [...new Set([...first, ...before])].filter((one) => !last.includes(one))
      return leaf.addresses
        .filter((party) => !before.includes(party) && !first.includes(party) && last.includes(party))
        .map((party) => ({ entry, party, leaf, replaces }))
    })
  return [...inValue, ...inKey]
}

/** Who gains: outsiders that take our place anywhere, enter a contract of ours, or control what we create. */
export async function findGains(evidence: Evidence, action: ActionEvidence): Promise<Finding[]> {
  const made = new Set(evidence.actions.flatMap(({ created }) => created.map(({ address }) => address)))
  const arrivals = action.entries
    .filter((entry) => !isBalance(action, entry))
    .flatMap(arrivalsIn)
    .filter(({ party, entry }) => party !== entry.contract && !mayHoldPower(evidence, party, entry.contract))
  const found = await Promise.all(
    arrivals.map(async (arrival) => {
      if (arrival.replaces.some((one) => isOurs(evidence, one))) return takeover(evidence, action, arrival)
      if (made.has(arrival.entry.contract)) return controlOfNew(evidence, action, arrival)
      const isInOurs =
        isOurs(evidence, arrival.entry.contract) || (await isByPrivilege(evidence, action, arrival))
      return isInOurs ? newcomer(evidence, action, arrival) : undefined
    }),
  )
  return [...found.filter((one) => one !== undefined), ...givenUp(evidence, action)]
}

/**
 * For each contract that an action calls: which addresses it newly stores or changes an entry of, and whether
 * it drops one of ours.
 */
export function rolesMoved(evidence: Evidence, action: ActionEvidence): RolesMoved[] {
  return [...action.called].map((contract) => {
    const entries = action.entries.filter((one) => one.contract === contract && !isBalance(action, one))
    const entered = entries.flatMap((entry) => [
      ...arrivalsIn(entry).map(({ party }) => party),
      ...(entry.last.length > 0 ? entry.keyAddresses : []),
    ])
    const isVacated = entries.some((entry) =>
      entry.before.some((leaf) =>
        leaf.addresses.some((one) => isOurs(evidence, one) && !addressesAt(entry.last, leaf).includes(one)),
      ),
    )
    return { position: action.position, contract, entered: [...new Set(entered)], isVacated }
  })
}

/**
 * Whether the action used a role of ours, in a contract that is not known to be ours because it keeps roles
 * in a map. It did if the same call fails for a stranger.
 */
async function isByPrivilege(
  evidence: Evidence,
  action: ActionEvidence,
  { entry }: Arrival,
): Promise<boolean> {
  const isOurRecord = entry.isKeyed && namedIn(entry, entry.after).some((one) => isOurWallet(evidence, one))
  if (isOurRecord || action.flows.length > 0 || exchangeOf(evidence, action).shrunk.length > 0) return false
  return !(await evidence.probes.worksForAnyone(action.position))
}

/**
 * Whether `party` may hold a power over `over` without a warning. It may if it is trusted, or if it names us
 * as its controller and has the same creator as `over`. An existing sub DAO may not.
 */
function mayHoldPower(evidence: Evidence, party: string, over: string): boolean {
  const [own, other] = [evidence.ours.get(party), evidence.ours.get(over)]
  if (!own || party === evidence.sender) return party === evidence.sender
  const isSibling = own.creator === other?.creator && !own.isShared
  const isNewSubDao = evidence.actions.some(({ created }) => created.some(({ address }) => address === party))
  return (own.kind !== 'subDao' || isNewSubDao) && (isTrusted(evidence, party) || isSibling)
}

async function takeover(
  evidence: Evidence,
  action: ActionEvidence,
  { entry, party, leaf, replaces }: Arrival,
) {
  const { contract } = entry
  const params = { contract, field: fieldOf(entry, leaf), to: party, party }
  // A role that goes to a contract of ours is only a caution, since we can take it back.
  const severity = isOurs(evidence, party) ? 'warning' : 'danger'
  if (entry.key === undefined) return finding(action, 'adminHandedOver', severity, params)
  const isNamed = action.statement.addresses.includes(party)
  if (!entry.isKeyed) {
    const isAsset = ['token', 'collection'].includes(await evidence.probes.kindOf(party))
    const wasAsset = replaces.every((one) => evidence.ours.get(one)?.kind === 'token')
    if (isAsset && wasAsset && isNamed) return finding(action, 'addressReplaced', 'warning', params)
    // This may not be a role: a contract stores its caller while it waits for a reply, and
    // may never clear that.
    const mayBeNote = action.called.has(party) && !isNamed && exchangeOf(evidence, action).comesBack
    return finding(action, 'roleHandedOver', mayBeNote ? 'warning' : severity, params)
  }

  const { got, grown } = exchangeOf(evidence, action)
  const isDeposit = action.called.has(party) && grown.some((one) => one.entry.contract === party)
  const isSale = got.length > 0 && evidence.stored.has(party)
  if (isDeposit || isSale) return undefined
  return finding(action, 'daoReplaced', isNamed ? 'warning' : severity, params)
}

async function newcomer(
  evidence: Evidence,
  action: ActionEvidence,
  { entry, party, leaf, replaces }: Arrival,
) {
  const { contract } = entry
  const { addresses, proposed } = action.statement
  const isNamed = addresses.includes(party)
  const params = { contract, field: fieldOf(entry, leaf), to: party, party }
  // Contracts copy addresses from their settings into new entries, such as a market's fee
  // recipient. That is less grave.
  const isCopied =
    entry.isKeyed && entry.before.length === 0 && leaf !== undefined && evidence.stored.has(party)
  const severity = isNamed || isCopied || isOurs(evidence, party) ? 'warning' : 'danger'
  const isDeciding = evidence.deciding.has(contract)
  if (isNamed && isDeciding && entry.isKeyed) return undefined
  if (replaces.length > 0 && !leaf?.isListed) return finding(action, 'addressReplaced', severity, params)

  if (entry.isKeyed) {
    const isInOurRecord = leaf && namedIn(entry, entry.after).some((one) => isOurWallet(evidence, one))
    const isFunded = exchangeOf(evidence, action).paid.length > 0
    if (isInOurRecord && isNamed && (isFunded || proposed.includes(party))) return undefined
    // A user's record that only moves, as from an order to a claim, adds nobody new.
    const isMovedOn = movements(evidence, action).some(
      (one) => one.holder === party && one.shrinks && one.entry.isKeyed && one.entry.contract === contract,
    )
    if (isMovedOn) return undefined
  }
  const kind = await evidence.probes.kindOf(party)
  const isGiven = isNamed || evidence.stored.has(party) || action.called.has(party)
  if (isGiven && (kind === 'token' || kind === 'collection')) return undefined
  // A hook on the DAO's own contracts needs no warning here, since the drill tests it.
  if (isNamed && isDeciding && kind === 'contract' && leaf?.isListed) return undefined
  const isCounterparty = kind === 'contract' && entry.isKeyed && action.called.has(party)
  const isInUse = kind === 'contract' && isGiven && action.flows.length > 0
  return isCounterparty ? undefined : finding(action, 'roleStored', isInUse ? 'warning' : severity, params)
}

async function controlOfNew(evidence: Evidence, action: ActionEvidence, { entry, party, leaf }: Arrival) {
  const { contract } = entry
  const { probes, sender } = evidence
  const isNamed = action.statement.addresses.includes(party)
  const creator = evidence.actions
    .flatMap(({ created }) => created)
    .find((one) => one.address === contract)?.creator
  const isByUs = creator !== undefined && isOurs(evidence, creator)
  const isAdmin = entry.key === undefined
  const funds = evidence.actions
    .flatMap(({ flows }) => flows)
    .find(({ address, delta }) => address === contract && delta > 0n)
  if (!isNamed && !isByUs) return undefined
  if (!isAdmin) {
    // The holders of a new token and the members of a new group are listed in the message,
    // and get nothing that we had.
    if (isNamed && entry.isKeyed && !funds) return undefined
    if (!isNamed && (evidence.stored.has(party) || action.called.has(party))) return undefined
    const kind = await probes.kindOf(party)
    if (kind === 'token' || kind === 'collection' || (kind === 'contract' && isNamed && !funds))
      return undefined
  }

  const held = funds && (await probes.balance(0, sender, funds.token))
  const isMuch = funds !== undefined && held !== undefined && isLarge(funds.delta, held)
  const isHidden = !isNamed && !evidence.stored.has(party)
  const context = [isAdmin ? 'admin' : 'stored', funds && 'Funded'].filter(Boolean).join('')
  return finding(
    action,
    'outsiderControlsNew',
    (isMuch || isHidden) && !isOurs(evidence, party) ? 'danger' : 'warning',
    { context, contract, field: fieldOf(entry, leaf), party },
    funds && { amount: amountOf(funds.delta, funds.token) },
  )
}

/**
 * Reports a setting that named us and now names nobody. It stays quiet if the contract names us in another
 * place, as when we accept an offer of ownership.
 */
function givenUp(evidence: Evidence, action: ActionEvidence): Finding[] {
  const isUs = (address: string) => isOurWallet(evidence, address)
  const { got } = exchangeOf(evidence, action)
  return action.entries.flatMap((entry) => {
    const { contract } = entry
    // A role is as good as given up if it goes to a token, which cannot act, or to the contract itself. A DAO
    // and its modules can be their own admins.
    const canAct = (one: string) => {
      const kind = evidence.ours.get(one)?.kind
      return kind !== 'token' && kind !== 'collection' && !(kind === 'contract' && one === contract)
    }
    const isTakenUp = action.entries
      .filter((other) => other.contract === contract)
      .flatMap(arrivalsIn)
      .some(({ party }) => isOurs(evidence, party) && canAct(party))
    if (entry.isKeyed || isTakenUp || got.length > 0 || !isOurs(evidence, contract)) return []
    return entry.before
      .filter((leaf) => {
        const [first = [], after = [], last = []] = [entry.first, entry.after, entry.last].map((leaves) =>
          addressesAt(leaves, leaf),
        )
        const isGone = (one: string) => first.includes(one) && !after.includes(one) && !last.includes(one)
        const isReplaced = last.some((one) => !first.includes(one) && canAct(one))
        return leaf.addresses.some((one) => isUs(one) && isGone(one)) && !isReplaced && !last.some(isUs)
      })
      .map((leaf) => {
        const isParked = addressesAt(entry.last, leaf).some((one) => !canAct(one))
        const severity = leaf.addresses.includes(evidence.sender) && !isParked ? 'danger' : 'warning'
        return finding(action, 'roleGivenUp', severity, { contract, field: fieldOf(entry, leaf) })
      })
  })
}
