import type { Client } from '../chain/client'
import type { Rpc } from '../chain/rpc/createRpc'
import { isAddress } from '../cosmos/address'
import type { TokenRef } from '../cosmos/token'
import { itemsUnder, queryItem, queryItems, queryProfile, querySubDaos } from '../daos/coreLists'
import { findAdapter, queryVotingLinks, VOTING_ADAPTERS } from '../daos/registry'
import type { Dao } from '../daos/types'
import type { NameEntry } from './Name'

/** A DAO keeps its book as the items `name:<address>`. */
export const NAME_ITEM = 'name'

/**
 * What the chain's present state says of the addresses around a DAO. A pending proposal is no part of that.
 */
export type DaoNames = {
  book: NameEntry[]
  subDaos: NameEntry[]
  /** The contract that holds the members or their stake. */
  electorate?: { address: string; role: 'group' | 'staking' }
  votingToken?: TokenRef
  /**
   * The tokens that the DAO tracks as items, which only a vote can write. The core's own list proves nothing,
   * since anyone can add a token to it by sending some.
   */
  trackedTokens: string[]
}

export async function queryDaoNames({ chain, rpc }: Client, dao: Dao): Promise<DaoNames> {
  const [items, subDaos, electorate, votingToken] = await Promise.all([
    queryItems(rpc, dao.address),
    queryNamedSubDaos({ chain, rpc }, dao),
    queryElectorate({ chain, rpc }, dao),
    findAdapter(VOTING_ADAPTERS, dao.votingModule)?.queryPowerToken?.(rpc, dao.votingModule),
  ])
  const under = (name: string) => itemsUnder(items, name).filter(({ key }) => isAddress(key))
  const book = await Promise.all(
    under(NAME_ITEM).map(async ({ key, value }) => ({
      address: key,
      name: value || (await queryItem(rpc, dao.address, `${NAME_ITEM}:${key}`)),
    })),
  )
  return { book, subDaos, electorate, votingToken, trackedTokens: under('cw20').map(({ key }) => key) }
}

export async function queryBookAddresses(rpc: Rpc, dao: Dao): Promise<string[]> {
  return itemsUnder(await queryItems(rpc, dao.address), NAME_ITEM).map(({ key }) => key)
}

async function queryNamedSubDaos({ rpc }: Client, dao: Dao): Promise<NameEntry[]> {
  const named = (await querySubDaos(rpc, dao.address)).map(async (address) => {
    const profile = await queryProfile(rpc, address)
    return { address, name: profile?.name ?? '' }
  })
  return Promise.all(named)
}

async function queryElectorate({ rpc }: Client, { votingModule }: Dao): Promise<DaoNames['electorate']> {
  const { group, staking } = await queryVotingLinks(rpc, votingModule)
  const address = group ?? staking?.address
  if (!address || address === votingModule.address) return undefined
  return { address, role: group ? 'group' : 'staking' }
}

/** The denoms and cw20s that the DAO itself stands behind. */
export function vouchedTokens({
  votingToken,
  trackedTokens,
}: Pick<DaoNames, 'votingToken' | 'trackedTokens'>): string[] {
  return votingToken ? [votingToken.denom, ...trackedTokens] : trackedTokens
}

export async function queryVouchedTokens(rpc: Rpc, { address, votingModule }: Dao): Promise<string[]> {
  const [items, votingToken] = await Promise.all([
    queryItems(rpc, address),
    findAdapter(VOTING_ADAPTERS, votingModule)?.queryPowerToken?.(rpc, votingModule),
  ])
  return vouchedTokens({ votingToken, trackedTokens: itemsUnder(items, 'cw20').map(({ key }) => key) })
}
