import { codeIdOf, type CodeIds } from './contracts'
import { createDao, type SeededDao, type DaoOptions, moduleInfo } from './createDao'
import type { Signer } from './signer'

export type MembersDao = SeededDao & { group: string }

export type MembersDaoOptions = DaoOptions & {
  /** The creator alone, unless given. */
  members?: { addr: string; weight: number }[]
}

export async function createMembersDao(
  creator: Signer,
  codeIds: CodeIds,
  options: MembersDaoOptions = {},
): Promise<MembersDao> {
  const { members = [{ addr: creator.address, weight: 1 }] } = options
  const voting = moduleInfo(codeIds, 'dao-voting-cw4', {
    group_contract: { new: { cw4_group_code_id: codeIdOf(codeIds, 'cw4-group'), initial_members: members } },
  })
  const dao = await createDao(creator, codeIds, voting, options)
  return { ...dao, group: await creator.client.queryContractSmart(dao.votingModule, { group_contract: {} }) }
}
