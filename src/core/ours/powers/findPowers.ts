import { distinctBy } from '../../cosmos/distinctBy'
import { isExpired } from '../../cosmos/expiration'
import { isKind } from '../../daos/contractKinds'
import { govAccount } from '../../gov/ChainProposal'
import { upTo } from '../amounts'
import { canSendAnything, type ContractOfOurs, modulesOf, roleName } from '../decideOurs'
import type { FollowedContracts } from '../followContracts'
import { type Controlled, type Power, POWER_KINDS, type TokenAmount } from '../Ours'
import type { ReadContract, AddressSetting } from '../readContract'
import { routeTo } from '../revoke'
import type { OursSearch } from '../OursSearch'
import { isWhole } from '../storage'
import { rawAddress } from '../storedAddresses'
import { queryChainPowers } from './chainPowers'
import type { Grant } from './Grant'
import { storedPowers } from './storedPowers'
import { queryAllowances, queryNftPowers } from './tokenPowers'

const MOST_INDIRECT = 1_000
const MOST_UNVOUCHED = { ofOneToken: 2, inAll: 10 }
const MOST_CLAIMED_SETTINGS = 50
/**
 * Field names that suggest someone who acts. Such a field counts as a role even if its
 * address looks like a token.
 */
const ACTOR = /(er|or|admin|authority|guardian|governance)s?(_?addr(ess)?)?$/

/** `tokens` are the contracts that were met and may be cw20s. */
type FoundContracts = FollowedContracts & { contracts: Controlled[]; tokens: ReadContract[] }

/** Every power over the contracts of ours, outsiders' first. */
export async function findPowers(
  search: OursSearch,
  found: FoundContracts,
  asksChain: boolean,
): Promise<Power[]> {
  const { dao, ours, reads, tokens } = found
  const members = [...ours.values()]
  const granted = await Promise.all(
    members.flatMap((member) => {
      const { address } = member.read
      // Any contract of ours can have given an allowance, but only accounts are worth a call each.
      const isWorthReading = ({ storage }: ReadContract) => canSendAnything(member) || isWhole(storage)
      return [
        ...tokens
          .filter((token) => canSendAnything(member) || (token.kind === 'token' && isWhole(token.storage)))
          .map((token) => queryAllowances(search, token, address)),
        ...[...reads.values()]
          .filter(isWorthReading)
          .map((contract) => queryNftPowers(search, contract, address)),
        asksChain && canSendAnything(member)
          ? queryChainPowers(search, address, balancesOf(found, address))
          : [],
      ]
    }),
  )
  const stored = members.flatMap((member) => grantsStoredIn(member, found))
  const grants = [...stored, ...withoutFlood(search, found, granted.flat())]
  const direct = toPowers(search, found, grants)
  const all = distinctBy([...direct, ...indirectPowers(search, found, direct)], ({ id }) => id)

  const governance = { ...governanceOver(dao.address, search.prefix), reachesDao: true }
  return [...all, ...toPowers(search, found, [governance])].sort(inListOrder)
}

export function governanceOver(over: string, prefix: string): Grant {
  return { kind: 'governance', holder: govAccount(prefix), over }
}

/** The powers over a contract that only claims to be ours. None of our funds are known to be in it. */
export function claimedPowers(search: OursSearch, found: FoundContracts, member: ContractOfOurs): Power[] {
  // Put the admins first, so that a stranger's contract cannot push them past the cap with other addresses.
  const isAdmin = (setting: AddressSetting) => /^(admin|admin_list\.admins)$/.test(roleName(setting))
  const settings = distinctBy(member.read.settings, (one) => `${roleName(one)} ${one.address}`)
    .sort((a, b) => Number(isAdmin(b)) - Number(isAdmin(a)))
    .slice(0, MOST_CLAIMED_SETTINGS)
  const grants = grantsStoredIn({ ...member, controls: [], read: { ...member.read, settings } }, found)
  return toPowers(search, found, grants).map((power) => ({ ...power, revocation: undefined }))
}

/**
 * Caps the allowances in tokens that nobody vouches for. A stranger can send the DAO a token that fakes them,
 * but an admin of ours can also give a real one in such a token, so a few are still listed.
 */
function withoutFlood(
  { missed }: OursSearch,
  { ours, dealtWith, added, named }: FoundContracts,
  grants: Grant[],
): Grant[] {
  const isVouched = ({ kind, asset = '' }: Grant) =>
    !/^(allowance|nft)/.test(kind) ||
    ours.get(asset)?.isVoted ||
    [dealtWith, added, named].some((known) => known.has(asset))
  const listed: Grant[] = []
  for (const grant of grants.filter((one) => !isVouched(one))) {
    const ofToken = listed.filter(({ asset }) => asset === grant.asset)
    if (listed.length < MOST_UNVOUCHED.inAll && ofToken.length < MOST_UNVOUCHED.ofOneToken) listed.push(grant)
    else missed.push({ code: 'list', subject: grant.asset })
  }
  return [...grants.filter(isVouched), ...listed.map((grant) => ({ ...grant, unvoted: grant.asset }))]
}

function balancesOf({ contracts }: FoundContracts, address: string): TokenAmount[] {
  return contracts.find((contract) => contract.address === address)?.balances ?? []
}

function grantsStoredIn(member: ContractOfOurs, found: FoundContracts): Grant[] {
  const { dao, ours, reads, notContracts, contracts } = found
  const holders = member.controls.filter(({ how }) => how !== 'admin').map(({ by }) => by)
  const canHoldRole = (setting: AddressSetting) => {
    const { address, form } = setting
    const isHash = form !== 'text' && rawAddress(address).length === 32 && notContracts.has(address)
    // A token cannot hold a role. But any contract can imitate a token's storage, so a
    // role-like field name still counts.
    const isToken = ['token', 'collection'].includes(reads.get(address)?.kind ?? '')
    return !isHash && (!isToken || (!ours.has(address) && ACTOR.test(roleName(setting))))
  }
  return storedPowers(member, {
    dao: dao.address,
    balances: balancesOf(found, member.read.address),
    steward: [dao.address, ...holders].find((one) => holders.includes(one) && routeTo(contracts, one)),
    isOurs: (address) => ours.has(address),
    isCallable: (address) => reads.get(address)?.kind === 'contract',
    canHoldRole,
  })
}

function toPowers({ block }: OursSearch, found: FoundContracts, grants: Grant[]): Power[] {
  const { dao, ours, reads, contracts } = found
  const modules = modulesOf(dao, reads.get(dao.address))
  const disabled = modules.filter(({ enabled }) => !enabled)
  const takesVotes = (address: string) =>
    isKind(reads.get(address)?.name ?? '', 'singleChoice', 'multipleChoice')
  // Offer no revocation if no known module would stay enabled, since the members may vote in
  // the one to be disabled.
  const wouldLockOut = ({ kind, over }: Grant) =>
    kind === 'proposalModule' &&
    over === dao.address &&
    !modules.some(({ address, enabled }) => enabled && takesVotes(address))
  const decides = (address: string) =>
    ['dao', 'module'].includes(ours.get(address)?.kind ?? '') &&
    !disabled.some((one) => one.address === address)
  const needsVote = ({ kind, holder, over }: Grant) =>
    holder === dao.address ||
    (kind === 'hook' && ours.get(holder)?.kind === 'module') ||
    (kind === 'proposalModule' && over === dao.address && takesVotes(holder))

  const standing = grants.filter(
    (grant) => !needsVote(grant) && !(grant.expires && isExpired(grant.expires, block)),
  )
  return standing.map((grant) => {
    const { kind, holder, over, asset, limit, isTotal, revocation } = grant
    const balances = balancesOf(found, over)
    // Whoever mints a token or replaces its code can make our holding of it worthless, so
    // that holding is at stake.
    const isOverToken =
      (kind === 'minter' && asset === over) || (kind === 'codeAdmin' && ours.get(over)?.kind === 'token')
    const held = isOverToken ? balancesOf(found, dao.address).filter(({ token }) => token.denom === over) : []
    const own =
      grant.atStake ?? (kind === 'allowance' ? upTo(limit ?? [], balances) : isTotal ? balances : [])
    return withId({
      ...grant,
      isOutsider: !ours.has(holder),
      through: [],
      atStake: [...own, ...held],
      reachesDao: grant.reachesDao || ((isTotal || kind === 'memberAdmin') && decides(over)) || undefined,
      ...(ours.get(over)?.isVoted === false && { unvoted: over }),
      revocation:
        revocation && routeTo(contracts, revocation.by) && !wouldLockOut(grant) ? revocation : undefined,
    })
  })
}

export function withId(power: Omit<Power, 'id'>): Power {
  const { kind, holder, over, asset = '', detail = '', through } = power
  return { ...power, id: [kind, holder, over, asset, detail, ...through].join('|') }
}

/**
 * The powers that reach us through a contract: those of whoever controls an outsider's contract, and those
 * that an outsider gains through a contract of ours.
 */
function indirectPowers({ missed }: OursSearch, { dao, reads }: FoundContracts, direct: Power[]): Power[] {
  const inherit = (power: Power, holder: string, through: string[]) =>
    withId({ ...power, holder, through, isOutsider: true, revocation: undefined })
  const outsiders = direct.filter(({ isOutsider }) => isOutsider)
  const behind = outsiders.flatMap((power) => {
    const contract = reads.get(power.holder)
    const admins =
      contract?.settings.filter(({ path }) => path[0] === 'admin_list').map(({ address }) => address) ?? []
    return admins
      .filter((admin) => admin !== dao.address)
      .map((admin) => inherit(power, admin, [power.holder]))
  })

  const reached: Power[] = []
  const visited = new Set<string>()
  const queue = [...outsiders, ...behind]
  for (const { holder, over, through, isTotal } of queue) {
    if (!isTotal || over === dao.address || visited.has(`${holder} ${over}`)) continue
    if (reached.length >= MOST_INDIRECT) {
      missed.push({ code: 'list', subject: holder })
      break
    }
    visited.add(`${holder} ${over}`)
    const next = direct
      .filter((power) => power.holder === over)
      .map((power) => inherit(power, holder, [...through, over]))
    reached.push(...next)
    queue.push(...next)
  }
  return [...behind, ...reached]
}

/**
 * Outsiders first, then by kind. The chain's governance is always present, so only unvoted powers follow it.
 */
export function inListOrder(a: Power, b: Power): number {
  const rank = ({ kind }: Power) => POWER_KINDS.indexOf(kind)
  return (
    Number(b.isOutsider) - Number(a.isOutsider) ||
    Number(Boolean(a.unvoted)) - Number(Boolean(b.unvoted)) ||
    rank(a) - rank(b) ||
    Number(a.id > b.id) - Number(a.id < b.id)
  )
}
