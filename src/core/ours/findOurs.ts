import { queryAllBalances } from '../chain/bank'
import type { Rpc } from '../chain/rpc/createRpc'
import { distinctBy } from '../cosmos/distinctBy'
import type { Block } from '../cosmos/expiration'
import { fromCoins } from './amounts'
import type { ContractOfOurs, DaoOrWallet } from './decideOurs'
import { findPositions } from './findPositions'
import { followContracts, type FollowedContracts } from './followContracts'
import type { Controlled, Leads, Ours, TokenAmount } from './Ours'
import { claimedPowers, findPowers } from './powers/findPowers'
import { queryCw20Balances } from './queryBalances'
import { startSearch } from './OursSearch'
import { mapOf } from './storage'

type FindOptions = {
  /**
   * False to read only the DAO, its modules, the leads and what they name in their settings. That takes two
   * or three round trips, and leaves out the grants of the chain's own modules.
   */
  follow?: boolean
  balances?: boolean
  /** Gives a position for each contract that was looked into, with no entries where it keeps none for us. */
  positions?: boolean
}

/**
 * What a DAO controls, who has power over that, and what it has inside contracts. It reads state only, so
 * `rpc` may be a node or a fork. A contract that cannot be read is noted in `missed`. It throws only where
 * the DAO itself cannot be.
 */
export async function findOurs(
  rpc: Rpc,
  dao: DaoOrWallet,
  block: Block,
  leads: Leads = {},
  { follow = true, balances = true, positions = false }: FindOptions = {},
): Promise<Ours> {
  const search = startSearch(rpc, dao.address, block)
  const { missed } = search
  const followed = await followContracts(search, dao, leads, follow)
  const { ours, reads, claimed } = followed
  const core = reads.get(dao.address)
  if (!core)
    throw new Error(
      missed.find(({ subject }) => subject === dao.address)?.reason ?? `"${dao.address}" is not an address`,
    )

  const tracked = new Set(mapOf(core.storage, 'cw20s').map(({ parts }) => parts[0]))
  const tokens = [...reads.values()].filter(({ kind, address }) => kind === 'token' || tracked.has(address))
  const balancesOf = async (member: ContractOfOurs) => {
    const { address } = member.read
    const [coins = [], cw20s] = await Promise.all([
      search.attempt(address, (node) => queryAllBalances(node, address)),
      queryCw20Balances(search, member, tokens),
    ])
    return [...fromCoins(coins), ...cw20s]
  }
  const contracts = await Promise.all(
    [...ours.values()].map(async (member) =>
      toControlled(followed, member, balances ? await balancesOf(member) : []),
    ),
  )

  const found = { ...followed, contracts, tokens }
  const [powers, held] = await Promise.all([
    findPowers(search, found, follow),
    positions ? findPositions(search, followed) : [],
  ])
  for (const { read, kind } of ours.values()) {
    const hasUnreadGrants = kind === 'account' && read.storage.cut.length > 0
    if (!read.storage.reachedEnd || hasUnreadGrants) missed.push({ code: 'storage', subject: read.address })
  }
  for (const subject of leads.added ?? []) {
    const wasRead = !missed.some((one) => one.code === 'unanswered' && one.subject === subject)
    if (wasRead && !ours.has(subject)) missed.push({ code: 'notOurs', subject })
  }
  return {
    dao: dao.address,
    block,
    contracts,
    claimed: claimed.map((member) => ({
      ...toControlled(followed, member, []),
      powers: claimedPowers(search, found, member),
    })),
    powers,
    positions: held,
    remote: [],
    missed: distinctBy(missed, ({ code, subject }) => `${code} ${subject}`),
  }
}

function toControlled(
  { isWallet }: FollowedContracts,
  member: ContractOfOurs,
  balances: TokenAmount[],
): Controlled {
  const { read, kind, controls, reason, isVoted } = member
  const { address, label, name, version, codeId, creator, admin } = read
  return {
    ...{ address, kind, label, name, version, codeId, creator, admin, controls, reason, balances },
    ...(reason && !isVoted && { isUnvoted: true }),
    ...(isWallet(creator) && { isMadeByWallet: true }),
  }
}
