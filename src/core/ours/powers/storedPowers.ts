import { isJsonObject, jsonAt, listAt } from '../../cosmos/json'
import { integerAt, objectAt, textAt } from '../../cosmos/readJson'
import { isDaoModule, isKind } from '../../daos/contractKinds'
import { fromCoins, upTo } from '../amounts'
import { COMMANDING, type ContractOfOurs, proposalModulesIn, roleName } from '../decideOurs'
import type { Revocation, TokenAmount } from '../Ours'
import type { ReadContract, AddressSetting } from '../readContract'
import { itemOf, mapOf } from '../storage'
import { byCalling, type Grant, toExpiration } from './Grant'

type PowerContext = {
  dao: string
  balances: TokenAmount[]
  /** The address of ours that holds a role in the contract, and that a proposal can act as. */
  steward?: string
  isOurs(address: string): boolean
  /** True for a contract that is no account or token, such as an oracle or a router. */
  isCallable(address: string): boolean
  /** False for what cannot act: a token, or a hash that only looks like an address. */
  canHoldRole(setting: AddressSetting): boolean
}

const REMOVE_HOOK: Record<string, [method: string, field: string]> = {
  proposal_hooks: ['remove_proposal_hook', 'address'],
  vote_hooks: ['remove_vote_hook', 'address'],
  proposal_submitted_hooks: ['remove_proposal_submitted_hook', 'address'],
}

/** The powers that a contract's own record and storage give. */
export function storedPowers(member: ContractOfOurs, standing: PowerContext): Grant[] {
  const { address: over, admin, settings } = member.read
  const { dao, balances } = standing
  const toDao = { wasm: { update_admin: { contract_addr: over, admin: dao } } }
  const codeAdmin: Grant[] = admin
    ? [
        {
          kind: 'codeAdmin',
          holder: admin,
          over,
          isTotal: true,
          atStake: balances,
          revocation: { by: admin, msgs: [toDao] },
        },
      ]
    : []
  return [
    ...codeAdmin,
    ...settings.flatMap((setting) => settingPower(member, setting, standing) ?? []),
    ...modulePowers(member),
    ...subkeys(member, standing),
    ...issuerAllowances(member, standing),
  ].filter(({ holder }) => holder !== over)
}

/** The standards say what their roles can do. Any other stored address is a `role`. */
function settingPower(
  { read, kind }: ContractOfOurs,
  setting: AddressSetting,
  standing: PowerContext,
): Grant | undefined {
  const { dao, steward, balances } = standing
  const { address: over, storage } = read
  const { address: holder, path } = setting
  const [item = ''] = path
  const name = roleName(setting)
  const base = { holder, over }
  const isCore = read.kind === 'subDao'

  if (isCore && name === 'admin') {
    const nominate = { nominate_admin: { admin: null } }
    const revocation = kind === 'dao' ? byCalling(holder, over, nominate) : undefined
    return { ...base, kind: 'daoAdmin', isTotal: true, atStake: balances, revocation }
  }
  if (isCore && name === 'nominated_admin') {
    const revocation = byCalling(textAt(itemOf(storage, 'admin')), over, { withdraw_admin_nomination: {} })
    return { ...base, kind: 'pendingOwner', detail: name, isTotal: true, atStake: balances, revocation }
  }
  if (name === 'ownership.pending_owner') {
    const ownership = itemOf(storage, item)
    const owner = textAt(ownership, 'owner')
    // cw-ownable cannot cancel an offer, so the owner offers the contract to itself and accepts.
    const calls = [{ transfer_ownership: { new_owner: owner } }, 'accept_ownership']
    const revocation = byCalling(owner, over, ...calls.map((call) => ({ update_ownership: call })))
    const expires = toExpiration(jsonAt(ownership, 'pending_expiry'))
    return { ...base, kind: 'pendingOwner', detail: name, atStake: balances, expires, revocation }
  }
  if (name === 'admin_list.admins') {
    const admins = listAt(itemOf(storage, item), 'admins').filter((one) => typeof one === 'string')
    const call = { update_admins: { admins: admins.filter((one) => one !== holder) } }
    const isMutable = jsonAt(itemOf(storage, item), 'mutable') === true && holder !== steward
    const revocation = isMutable ? byCalling(steward, over, call) : undefined
    return {
      ...base,
      kind: 'accountAdmin',
      isTotal: true,
      atStake: balances,
      revocation: revocation && { ...revocation, admins },
    }
  }
  if (name === 'token_info.mint.minter') {
    const revocation = byCalling(holder, over, { update_minter: { new_minter: dao } })
    const info = itemOf(storage, item)
    const cap = integerAt(info, 'mint', 'cap')
    const left = cap === undefined ? undefined : cap - (integerAt(info, 'total_supply') ?? 0n)
    if (left !== undefined && left <= 0n) return undefined
    const limit =
      left === undefined
        ? undefined
        : [{ token: { type: 'cw20' as const, denom: over }, amount: String(left) }]
    return { ...base, kind: 'minter', asset: over, limit, revocation }
  }
  if (read.kind === 'collection' && /^(minter|ownership\.owner|collection_minter\.owner)$/.test(name))
    return { ...base, kind: 'minter', asset: over }
  if (name === 'admin' && isKind(read.name, 'group'))
    return {
      ...base,
      kind: 'memberAdmin',
      revocation: byCalling(holder, over, { update_admin: { admin: dao } }),
    }
  if (/^config(_v2)?\.veto\.vetoer$/.test(name)) {
    const call = { update_config: { ...objectAt(itemOf(storage, item)), veto: null } }
    return { ...base, kind: 'vetoer', revocation: byCalling(steward, over, call) }
  }
  if (/hooks$/.test(name)) {
    const [method, field] = REMOVE_HOOK[name] ?? ['remove_hook', 'addr']
    return {
      ...base,
      kind: 'hook',
      detail: name,
      revocation: byCalling(steward, over, { [method]: { [field]: holder } }),
    }
  }

  // These are not powers: a DAO's modules all name each other, and someone who may propose
  // still needs a vote.
  const isPartOfDao = kind === 'module' || isCore || isDaoModule(read.name)
  if (isPartOfDao && (standing.isOurs(holder) || path.includes('submission_policy'))) return undefined
  if (!standing.canHoldRole(setting) || isRecordOfCreator(read, setting)) return undefined
  const role: Grant = { ...base, kind: 'role', detail: name, atStake: balances }
  if (standing.isOurs(holder)) return role
  if (standing.isCallable(holder) && !COMMANDING.test(name)) return { ...role, mayBeNeeded: true }
  return isPartOfDao ? role : { ...role, revocation: guessRevocation(over, setting, standing) }
}

/**
 * Whether a `creator` field is only a record and not a role, as it is if the contract also
 * has an owner or an admin.
 */
function isRecordOfCreator({ creator, settings }: ReadContract, { address, path }: AddressSetting): boolean {
  const hasOwner = settings.some((one) => /^(owner|admin)$/.test(one.path.at(-1) ?? ''))
  return address === creator && path.at(-1) === 'creator' && hasOwner
}

/**
 * Most contracts change a field of their config through `update_config`, and leave the fields
 * that are not given.
 */
function guessRevocation(
  over: string,
  { path }: AddressSetting,
  { steward }: PowerContext,
): Revocation | undefined {
  const [item = '', field, ...deeper] = path
  if (!/^config/.test(item) || !field || deeper.length > 0) return undefined
  const revocation = byCalling(steward, over, { update_config: { [field]: steward } })
  return revocation && { ...revocation, isGuess: true }
}

/**
 * The powers of a DAO's enabled proposal modules, which can act as that DAO. For our own DAO, `findPowers`
 * lists only the modules that Docket does not know.
 */
function modulePowers({ read }: ContractOfOurs): Grant[] {
  const enabled = read.kind === 'subDao' ? proposalModulesIn(read).filter((module) => module.enabled) : []
  return enabled.map(({ address: holder }) => {
    const call = { update_proposal_modules: { to_add: [], to_disable: [holder] } }
    const revocation = enabled.length > 1 ? byCalling(read.address, read.address, call) : undefined
    return { kind: 'proposalModule', holder, over: read.address, isTotal: true, revocation }
  })
}

function subkeys({ read }: ContractOfOurs, { steward, balances }: PowerContext): Grant[] {
  if (read.kind !== 'account') return []
  const { address: over, storage } = read
  const allowances = mapOf(storage, 'allowances').flatMap(({ parts: [holder = ''], json }): Grant[] => {
    const coins = listAt(json, 'balance').map((coin) => ({
      denom: textAt(coin, 'denom') ?? '',
      amount: textAt(coin, 'amount') ?? '',
    }))
    const limit = fromCoins(coins)
    const calls = limit.map(({ token, amount }) => ({
      decrease_allowance: { spender: holder, amount: { denom: token.denom, amount } },
    }))
    const expires = toExpiration(jsonAt(json, 'expires'))
    const revocation = byCalling(steward, over, ...calls)
    return limit.length > 0
      ? [{ kind: 'subkey', holder, over, limit, atStake: upTo(limit, balances), expires, revocation }]
      : []
  })
  const permissions = mapOf(storage, 'permissions').flatMap(({ parts: [holder = ''], json }): Grant[] => {
    const names = Object.keys(isJsonObject(json) ? json : {})
    const detail = names.filter((name) => jsonAt(json, name) === true).join(', ')
    const none = Object.fromEntries(names.map((name) => [name, false]))
    const revocation = byCalling(steward, over, { set_permissions: { spender: holder, permissions: none } })
    return detail ? [{ kind: 'subkey', holder, over, detail, revocation }] : []
  })
  return [...allowances, ...permissions]
}

/** The token factory's issuer lets its owner share out minting and burning. */
function issuerAllowances(
  { read: { address: over, storage } }: ContractOfOurs,
  { steward }: PowerContext,
): Grant[] {
  const denom = textAt(itemOf(storage, 'denom'))
  if (!denom) return []
  return (['minter', 'burner'] as const).flatMap((kind) =>
    mapOf(storage, `${kind}_allowances`).flatMap(({ parts: [holder = ''], json }): Grant[] => {
      const limit = fromCoins([{ denom, amount: textAt(json) ?? '' }])
      const revocation = byCalling(steward, over, {
        [`set_${kind}_allowance`]: { address: holder, allowance: '0' },
      })
      return limit.length > 0 ? [{ kind, holder, over, asset: denom, limit, revocation }] : []
    }),
  )
}
