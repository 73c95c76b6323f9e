import { fromBech32, toBech32 } from '@cosmjs/encoding'
import type { Rpc } from '../../chain/rpc/createRpc'
import { addressPrefix } from '../../cosmos/address'
import { type JsonObject, stringifyJson } from '../../cosmos/json'
import { queryGroupMembers } from '../../daos/cw4/members'
import { queryAllMembers } from '../../daos/queryAllMembers'
import { findAdapter, VOTING_ADAPTERS } from '../../daos/registry'
import type { Dao, Member, VoterSample } from '../../daos/types'

/** 300 voters. Reading thousands for every payment would take a public node minutes. */
const FIRST_PAGES = 10
/** The five bits of `0`, the bech32 character that sorts first. */
const FIRST_WORD = '01111'

export const toWeights = (members: Member[]): JsonObject =>
  Object.fromEntries(members.map(({ address, power }) => [address, power]))

/** All of a cw4 group's weights, by address. */
export async function queryGroupWeights(rpc: Rpc, group: string): Promise<JsonObject> {
  const { members, isComplete } = await queryAllMembers((after) => queryGroupMembers(rpc, group, after))
  if (!isComplete) throw new Error(`The group has more than the ${members.length} members that Docket reads`)
  return toWeights(members)
}

/**
 * The first voters that a DAO lists. Where there are more, also those whose address starts as
 * one of `near` does.
 */
export async function querySomeVoters(rpc: Rpc, { votingModule }: Dao, near: string[], sample?: VoterSample) {
  const adapter = findAdapter(VOTING_ADAPTERS, votingModule)
  const page = async (after?: string) => adapter?.queryMembers?.(rpc, votingModule, after)
  const opening = await page()
  const key = stringifyJson([rpc.chainId, votingModule.address, opening ?? null])
  const kept = sample?.read(key)
  const first = kept
    ? { members: kept, isComplete: false }
    : await queryAllMembers(async (after) => (after ? page(after) : opening), { maxPages: FIRST_PAGES })
  const hasMore = !first.isComplete && first.members.length > 0
  // Only a list that is too long to read whole is cached, since it is just a sample anyway.
  if (hasMore && !kept) sample?.keep(key, first.members)
  const pages = hasMore ? await Promise.all([...new Set(near.map(startOfNeighbours))].map(page)) : []
  return { ...first, hasMore, members: [...first.members, ...pages.flatMap((one) => one?.items ?? [])] }
}

/** The lowest address with the same first two characters. A list's cursor must be a valid address. */
function startOfNeighbours(address: string): string {
  const [first = 0, second = 0] = fromBech32(address, address.length).data
  const bits = ((first << 2) | (second >> 6)).toString(2).padStart(10, '0') + FIRST_WORD.repeat(30)
  const bytes = Uint8Array.from({ length: 20 }, (_, at) => parseInt(bits.slice(at * 8, at * 8 + 8), 2))
  return toBech32(addressPrefix(address), bytes)
}
