import { moduleInfo } from '../../../../src/devnet/seed/createDao'
import { createMembersDao, testChain } from '../../../support/testChain'
import { wasmExecute } from '../../../support/testChain'
import { NOWHERE, sharedCodeIds } from './messages'
import { transcript } from './transcript'

export const chain = await testChain()
export const codeIds = await sharedCodeIds()
export const [admin, other] = (await chain.newAccounts(2)).sort((a, b) => (a.address < b.address ? -1 : 1))

export const proposalInfo = moduleInfo(codeIds, 'dao-proposal-single', {
  threshold: { absolute_count: { threshold: '1' } },
  max_voting_period: { height: 100 },
  only_members_execute: false,
  allow_revoting: false,
  close_proposal_on_execution_failure: false,
  pre_propose_info: { anyone_may_propose: {} },
})
export const votingInfo = (group_contract) => moduleInfo(codeIds, 'dao-voting-cw4', { group_contract })
export const newGroup = (...initial_members) =>
  votingInfo({ new: { cw4_group_code_id: codeIds['cw4-group'], initial_members } })

/** A DAO whose admin can act as the DAO without a proposal. */
export async function setUp(title) {
  const dao = await createMembersDao(admin, codeIds, { core: { admin: admin.address } })
  const log = transcript(title, { ...dao, admin: admin.address, other: other.address, nowhere: NOWHERE })
  const asDao = (label, ...msgs) =>
    log.call(label, admin, dao.core, {
      execute_admin_msgs: { msgs: msgs.map((msg) => wasmExecute(dao.core, msg)) },
    })
  return {
    ...dao,
    log,
    asDao,
    tryAsDao: (label, ...msgs) => log.tryCalls(label, dao.core, dao.core, ...msgs),
  }
}
