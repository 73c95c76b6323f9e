import type { Rpc } from '../chain/rpc/createRpc'
import { queryAllMembers } from '../daos/queryAllMembers'
import { findAdapter, VOTING_ADAPTERS } from '../daos/registry'
import type { Dao, Member } from '../daos/types'

export type MemberList = { members: Member[]; isComplete: boolean }

export function byPower(a: Member, b: Member): number {
  return Number(BigInt(b.power) - BigInt(a.power))
}

/** A DAO's members, the most powerful first. Null where its voting module keeps no list. */
export async function queryMemberList(rpc: Rpc, { votingModule }: Dao): Promise<MemberList | null> {
  const adapter = findAdapter(VOTING_ADAPTERS, votingModule)
  const { members, isComplete } = await queryAllMembers(async (after) =>
    adapter?.queryMembers?.(rpc, votingModule, after),
  )
  return members.length === 0 && !isComplete ? null : { members: members.sort(byPower), isComplete }
}
