import { createMembersDao, msgExecute, testChain, wasmExecute } from '../../../support/testChain'
import { sharedCodeIds } from './messages'
import { transcript } from './transcript'

export const chain = await testChain()
const codeIds = await sharedCodeIds()
export const [minor, major, outsider] = (await chain.newAccounts(3)).sort((a, b) =>
  a.address < b.address ? -1 : 1,
)

export const propose = (fields = {}) => ({
  propose: { title: 'Title', description: 'Text', msgs: [], ...fields },
})
export const proposeAndVote = (...msgs) => propose({ msgs, vote: { vote: 'yes' } })
export const vote = (proposal_id, vote, rationale?) => ({ vote: { proposal_id, vote, rationale } })
export const [execute, close, veto] = ['execute', 'close', 'veto'].map((name) => (proposal_id) => ({
  [name]: { proposal_id },
}))

export async function setUp(title, proposal = {}) {
  const members = [
    { addr: minor.address, weight: 1 },
    { addr: major.address, weight: 3 },
  ]
  const dao = await createMembersDao(major, codeIds, { members, proposal, core: { admin: major.address } })
  const module = dao.proposalModule
  const log = transcript(title, {
    ...dao,
    minor: minor.address,
    major: major.address,
    outsider: outsider.address,
  })
  const config = await chain.client.queryContractSmart(module, { config: {} })
  return {
    log,
    module,
    core: dao.core,
    configure: (fields) => ({ update_config: { ...config, ...fields } }),
    act: (label, signer, ...msgs) =>
      log.send(
        label,
        signer,
        msgs.map((msg) => msgExecute(signer, module, msg)),
      ),
    attempt: (label, { address }, ...msgs) => log.tryCalls(label, address, module, ...msgs),
    asDao: (label, ...msgs) =>
      log.call(label, major, dao.core, {
        execute_admin_msgs: { msgs: msgs.map((msg) => wasmExecute(module, msg)) },
      }),
  }
}
