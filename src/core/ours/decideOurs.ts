import { textAt } from '../cosmos/readJson'
import type { Dao } from '../daos/types'
import type { Control, Controlled } from './Ours'
import type { ReadContract, AddressSetting } from './readContract'
import { itemOf, mapOf } from './storage'

/**
 * `isVoted` is false where a stranger may have had one of our contracts create it, and chosen its settings.
 */
export type ContractOfOurs = Pick<Controlled, 'kind' | 'controls' | 'reason'> & {
  read: ReadContract
  isVoted: boolean
}

/** A DAO, or a wallet, which has no modules. */
export type DaoOrWallet = Pick<Dao, 'address'> & Partial<Dao>

/** What is known so far. */
export type ControlEvidence = {
  dao: DaoOrWallet
  reads: Map<string, ReadContract>
  dealtWith: Set<string>
  added: Set<string>
  /**
   * Whether each contract still has the code that it was created with. No entry until that has been fetched.
   */
  hasFirstCode: Map<string, boolean>
}

/**
 * Where modules name the group, the staking contract and the modules that take proposals or
 * delegations for them.
 */
const MODULE_LINK =
  /^(group_contract|staking_contract|creation_policy\.|delegation_module|config\.group_addr)/

/** Names of fields whose address is only paid or remembered by the contract, and does not control it. */
const PASSIVE =
  /recipient|beneficiary|treasury|collector|receiver|destination|counterparty|pending|nominated|last_|hooks|denylist/

/**
 * A contract usually stores another in order to call it. Only these field names show that it obeys the other.
 */
export const COMMANDING = /owner|admin|minter|manager|govern|authority/

/**
 * Names of fields in which a contract notes its callers' data, such as the tokens of the last
 * pair that a factory made.
 */
const NOTED = /(^|[._])(tmp|temp|last|latest|pending|reply|cached?|bidder|winner|sender|caller)([._]|$)/

/** A cap, since a stranger's contract can name us any number of times. */
const MOST_CLAIMS = 5

export const canSendAnything = ({ kind }: Pick<Controlled, 'kind'>) =>
  kind === 'dao' || kind === 'subDao' || kind === 'account'

export const roleName = ({ path }: AddressSetting) => path.join('.')

/**
 * The DAO's modules, read from the core's storage if possible, since a rehearsed proposal may
 * have changed them.
 */
export function modulesOf(dao: DaoOrWallet, core?: ReadContract): { address: string; enabled: boolean }[] {
  const voting = core && textAt(itemOf(core.storage, 'voting_module'))
  const stored = core ? proposalModulesIn(core) : []
  return [
    { address: voting ?? dao.votingModule?.address ?? dao.address, enabled: true },
    ...(stored.length > 0 ? stored : (dao.proposalModules ?? [])),
  ].filter(({ address }) => address !== dao.address)
}

export function proposalModulesIn({ storage }: ReadContract): { address: string; enabled: boolean }[] {
  const current = mapOf(storage, 'proposal_modules_v2')
  return (current.length > 0 ? current : mapOf(storage, 'proposal_modules')).map(({ parts, json }) => ({
    address: parts[0] ?? '',
    enabled: textAt(json, 'status') !== 'disabled',
  }))
}

export function linkedModules({ settings }: ReadContract): string[] {
  return settings.filter((setting) => MODULE_LINK.test(roleName(setting))).map(({ address }) => address)
}

/** What a vote has put into a contract's storage: its settings, and a DAO's sub DAOs. */
export function storedByVote({ settings, kind, storage }: ReadContract): string[] {
  const subDaos = kind === 'subDao' ? mapOf(storage, 'sub_daos').map(({ parts }) => parts[0] ?? '') : []
  const voted = settings.filter((setting) => !setting.isInMap && !NOTED.test(roleName(setting)))
  return [...voted.map(({ address }) => address), ...subDaos]
}

/**
 * A contract is ours if one of ours controls it, and something other than the contract itself vouches for it.
 * `undecided` are contracts that one of ours created, whose code history must be fetched first.
 */
export function decideOurs(evidence: ControlEvidence) {
  const { dao, reads, dealtWith, added, hasFirstCode } = evidence
  const ours = new Map<string, ContractOfOurs>()
  const stored = new Set<string>()
  const undecided = new Set<string>()
  const admit = (member: ContractOfOurs) => {
    ours.set(member.read.address, member)
    if (member.isVoted) for (const address of storedByVote(member.read)) stored.add(address)
  }

  const core = reads.get(dao.address)
  if (core) admit({ read: core, kind: 'dao', controls: [], reason: 'dao', isVoted: true })
  const modules = [
    ...modulesOf(dao, core).map(({ address }) => address),
    ...(core ? linkedModules(core) : []),
  ]
  for (const address of modules) {
    const read = reads.get(address)
    if (!read || ours.has(address)) continue
    admit({ read, kind: 'module', controls: [], reason: 'module', isVoted: true })
    modules.push(...linkedModules(read))
  }

  const vouch = ({
    address,
    creator,
  }: ReadContract): Pick<ContractOfOurs, 'reason' | 'isVoted'> | undefined => {
    const maker = ours.get(creator)
    if (maker?.isVoted && canSendAnything(maker)) return { reason: 'created', isVoted: true }
    if (dealtWith.has(address)) return { reason: 'dealtWith', isVoted: true }
    if (stored.has(address)) return { reason: 'stored', isVoted: true }
    if (added.has(address)) return { reason: 'added', isVoted: true }
    // A factory that anyone may call lets a stranger be the admin first, replace the code,
    // and then hand it to us.
    if (maker && !hasFirstCode.has(address)) undecided.add(address)
    return maker && hasFirstCode.get(address) ? { reason: 'created', isVoted: false } : undefined
  }

  for (let size = 0; size < ours.size;) {
    size = ours.size
    for (const read of reads.values()) {
      const vouched = !ours.has(read.address) && controlsOf(read, ours).length > 0 && vouch(read)
      if (vouched) admit({ read, kind: read.kind, controls: [], ...vouched })
    }
  }

  for (const member of ours.values()) {
    if (member.kind === 'dao') continue
    const asModule: Control[] = member.kind === 'module' ? [{ by: dao.address, how: 'module' }] : []
    member.controls = [...asModule, ...controlsOf(member.read, ours)]
  }
  const claimed = [...reads.values()]
    .filter(({ address }) => !ours.has(address))
    .map((read): ContractOfOurs => {
      const controls = controlsOf(read, ours).slice(0, MOST_CLAIMS)
      return { read, kind: read.kind, controls, isVoted: false }
    })
    .filter(({ controls }) => controls.length > 0)
  return { ours, claimed, undecided: [...undecided].filter((address) => !ours.has(address)) }
}

function controlsOf(read: ReadContract, ours: Map<string, ContractOfOurs>): Control[] {
  const { address, admin, creator, settings } = read
  const roles = settings.filter((setting) => {
    const holder = ours.get(setting.address)
    const name = roleName(setting)
    if (!holder || setting.address === address || PASSIVE.test(name)) return false
    if (COMMANDING.test(name)) return true
    // Being listed in a map, such as of those who may trade, is not control.
    return !setting.isInMap && (canSendAnything(holder) || setting.address === creator)
  })
  return [
    ...(admin && admin !== address && ours.has(admin) ? [{ by: admin, how: 'admin' as const }] : []),
    ...roles.map((role) => ({ by: role.address, how: 'role' as const, role: roleName(role) })),
  ]
}
