import { atHeight } from '../chain/client'
import { nullWhen } from '../chain/errors'
import type { Rpc } from '../chain/rpc/createRpc'
import { castPower } from '../daos/outlook'
import { queryAllMembers } from '../daos/queryAllMembers'
import { proposalAdapterOf } from '../daos/registry'
import type { Dao } from '../daos/types'
import { type ListedProposal, listed, newestFirst, readableModules } from '../history/listProposals'
import { queryMemberList, type MemberList } from './queryMemberList'

const RECENT = 10

async function queryVoters(rpc: Rpc, { name, module, proposal }: ListedProposal): Promise<string[]> {
  if (castPower(proposal) === 0n) return []
  const { members, isComplete } = await queryAllMembers(async (after) => {
    const { items, next } = await proposalAdapterOf(module).queryBallots(rpc, module, proposal.id, after)
    return { items: items.map(({ voter, power }) => ({ address: voter, power })), next }
  })
  if (!isComplete) throw new Error(`Proposal ${name} has more than ${members.length} votes`)
  return members.map(({ address }) => address)
}

/** In how many of the latest proposals each address voted. */
export async function queryParticipation(
  rpc: Rpc,
  dao: Dao,
): Promise<{ of: number; counts: Map<string, number> }> {
  const pages = readableModules(dao).map(async (module) =>
    (await proposalAdapterOf(module).queryProposals(rpc, module)).items.map((proposal) =>
      listed(module, proposal),
    ),
  )
  const recent = (await Promise.all(pages)).flat().sort(newestFirst).slice(0, RECENT)
  const counts = new Map<string, number>()
  for (const voter of (await Promise.all(recent.map((entry) => queryVoters(rpc, entry)))).flat())
    counts.set(voter, (counts.get(voter) ?? 0) + 1)
  return { of: recent.length, counts }
}

/**
 * The members who could vote and have not. If the node has pruned the state at the proposal's start, today's
 * members are used and `isOfToday` is true.
 */
export async function queryAbsent(
  rpc: Rpc,
  dao: Dao,
  entry: ListedProposal,
): Promise<(MemberList & { isOfToday: boolean }) | null> {
  // Power counts as it stood when the proposal's block began.
  const past = queryMemberList(atHeight(rpc, entry.proposal.startHeight - 1), dao)
  const [then, voters] = await Promise.all([
    nullWhen(['pruned', 'noSuchContract'], past),
    queryVoters(rpc, entry),
  ])
  const roll = then ?? (await queryMemberList(rpc, dao))
  const voted = new Set(voters)
  return (
    roll && {
      ...roll,
      members: roll.members.filter(({ address, power }) => power !== '0' && !voted.has(address)),
      isOfToday: !then,
    }
  )
}
