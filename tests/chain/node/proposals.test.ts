import { test } from 'vitest'
import {
  bankSend,
  createMembersDao,
  msgExecute,
  testChain,
  toBinary,
  wasmExecute,
} from '../../support/testChain'
import { NOWHERE, sharedCodeIds, ucosm } from './support/messages'
import { passSeconds } from './support/rpc'
import { transcript } from './support/transcript'

const chain = await testChain()
const codeIds = await sharedCodeIds()
const [minor, major, outsider] = (await chain.newAccounts(3)).sort((a, b) => (a.address < b.address ? -1 : 1))

const propose = (fields = {}) => ({ propose: { title: 'Title', description: 'Text', msgs: [], ...fields } })
const proposeAndVote = (...msgs) => propose({ msgs, vote: { vote: 'yes' } })
const vote = (proposal_id, vote, rationale?) => ({ vote: { proposal_id, vote, rationale } })
const [execute, close, veto] = ['execute', 'close', 'veto'].map((name) => (proposal_id) => ({
  [name]: { proposal_id },
}))

async function setUp(title, proposal = {}) {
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

test('propose, vote, execute and close', async () => {
  const { log, module, act, attempt } = await setUp('proposals')
  const unusual = [
    { wasm: { instantiate: { label: 'l', funds: ucosm('007'), msg: 'e30', code_id: 1, extra: true } } },
    {
      ibc: {
        transfer: { channel_id: 'c', to_address: 'a', amount: ucosm(1)[0], timeout: { timestamp: '5' } },
      },
    },
    { gov: { vote_weighted: { proposal_id: 1, options: [{ option: 'no_with_veto', weight: '0.500' }] } } },
    { staking: { delegate: { amount: ucosm(1)[0], validator: 'v' } } },
    { stargate: { type_url: '/t', value: '' } },
    { custom: { dropped: 1 } },
  ]
  await act(
    'propose',
    outsider,
    propose({ msgs: [bankSend(outsider.address, '5', 'ucosm')] }),
    propose({ msgs: unusual }),
  )
  await attempt('too large', minor, propose({ description: 'é'.repeat(15_000) }))
  await attempt('just small enough', minor, propose({ description: 'x'.repeat(29_500) }))
  await attempt('name a proposer', minor, propose({ proposer: major.address }))
  await attempt('an unknown field', minor, propose({ choices: [] }))
  await attempt('vote with no power', outsider, vote(1, 'yes'))
  await attempt('propose and vote with no power', outsider, proposeAndVote())
  await attempt('vote on nothing', minor, vote(9, 'yes'))
  await attempt('vote twice', minor, vote(1, 'yes'), vote(1, 'no'))
  await attempt('explain no vote', minor, { update_rationale: { proposal_id: 1 } })
  for (const step of [execute(1), close(1), close(9), veto(1)])
    await attempt(JSON.stringify(step), minor, step)

  await act('vote', major, vote(1, 'yes', 'Because'), vote(2, 'no'))
  await act('vote late', minor, vote(1, 'abstain'), {
    update_rationale: { proposal_id: 1, rationale: 'Unsure' },
  })
  await attempt('execute with no power', outsider, execute(1))
  await act('execute and close', minor, execute(1), close(2))
  await attempt('execute again', minor, execute(1))

  const plain = ['config', 'dao', 'info', 'proposal_count', 'next_proposal_id', 'proposal_creation_policy']
  for (const name of [...plain, 'list_proposals', 'unknown']) await log.query(module, { [name]: {} })
  await log.query(module, { list_proposals: { start_after: 2 } })
  await log.query(module, { reverse_proposals: { start_before: 2, limit: 5 } })
  await log.query(module, { proposal: { proposal_id: 9 } })
  await log.query(module, { list_votes: { proposal_id: 1 } })
  await log.query(module, { list_votes: { proposal_id: 1, start_after: minor.address } })
  for (const voter of [major.address, outsider.address])
    await log.query(module, { get_vote: { proposal_id: 1, voter } })
  await log.check()
})

test('a failed execution', async () => {
  const { log, module, core, configure, act, asDao } = await setUp('failedExecution')
  const overspend = proposeAndVote(
    bankSend(outsider.address, '1', 'ucosm'),
    bankSend(outsider.address, '1', 'unheard'),
  )
  await act('the bank refuses', major, overspend, execute(1))
  await act(
    'a contract refuses',
    major,
    proposeAndVote(wasmExecute(core, { remove_item: { key: 'k' } })),
    execute(2),
  )
  await log.query(module, { proposal: { proposal_id: 1 } })
  await asDao('keep failures open', configure({ close_proposal_on_execution_failure: false }))
  await act('the bank refuses again', major, overspend, execute(3))
  await log.check()
})

test('revoting, and the rules for a config', async () => {
  const { log, core, configure, attempt } = await setUp('proposalConfig', { allow_revoting: true })
  await attempt('revote', major, proposeAndVote(), vote(1, 'no'))
  await attempt('revote the same', major, proposeAndVote(), vote(1, 'yes'))
  await attempt('configure as a member', major, configure({}))
  const share = (percent) => ({ threshold: { absolute_percentage: { percentage: { percent } } } })
  const vetoer = {
    timelock_duration: { height: 1 },
    vetoer: core,
    early_execute: false,
    veto_before_passed: false,
  }
  const changes = [
    ...['0', '1', '1.01', '.5', '0.5x', `0.${'1'.repeat(19)}`].map(share),
    { threshold: { absolute_count: { threshold: '0' } } },
    ...['0', '2'].map((percent) => ({
      threshold: { threshold_quorum: { threshold: { majority: {} }, quorum: { percent } } },
    })),
    ...[{ min_voting_period: { height: 1 } }, { min_voting_period: { time: 99_999_999 } }],
    ...[{ dao: 'nobody' }, { veto: vetoer }, { veto: { ...vetoer, vetoer: '' } }],
  ]
  for (const change of changes) await attempt(JSON.stringify(change), { address: core }, configure(change))
  await log.check()
})

test('veto', async () => {
  const rules = {
    timelock_duration: { time: 1000 },
    vetoer: minor.address,
    early_execute: false,
    veto_before_passed: false,
  }
  const { log, module, configure, act, attempt, asDao } = await setUp('veto', { veto: rules })
  await act('pass one, leave one open', major, propose(), vote(1, 'yes'), propose())
  await log.query(module, { proposal: { proposal_id: 1 } })
  for (const [name, signer] of Object.entries({ minor, major, outsider })) {
    await attempt(`${name} executes early`, signer, execute(1))
  }
  await attempt('veto as another', major, veto(1))
  await attempt('veto while open', minor, veto(2))
  await attempt('veto in the timelock', minor, veto(1))
  await attempt('veto twice', minor, veto(1), veto(1))

  const lenient = { ...rules, timelock_duration: { time: 1 }, early_execute: true, veto_before_passed: true }
  await asDao(
    'allow more',
    configure({
      veto: lenient,
      threshold: { absolute_count: { threshold: '1' } },
      max_voting_period: { time: 1 },
    }),
  )
  await attempt('veto while open', minor, propose(), veto(3))
  await attempt('execute early', minor, proposeAndVote(), execute(3))
  await act('pass another', major, proposeAndVote())
  await passSeconds(2)
  await attempt('veto too late', minor, veto(3))
  await attempt('vote too late', minor, vote(3, 'no'))
  await attempt('execute after the timelock', major, execute(3))
  await log.check()
})

test('hooks and a pre-propose module', async () => {
  const { log, module, core, act, attempt, asDao } = await setUp('hooks')
  const address = NOWHERE
  await attempt(
    'add twice',
    { address: core },
    { add_vote_hook: { address } },
    { add_vote_hook: { address } },
  )
  await attempt('remove from none', { address: core }, { remove_vote_hook: { address } })
  await attempt(
    'add and remove',
    { address: core },
    { add_proposal_hook: { address } },
    { remove_proposal_hook: { address } },
  )
  await asDao('add hooks that fail', { add_proposal_hook: { address } }, { add_vote_hook: { address } })
  await log.query(module, { vote_hooks: {} })
  await act('they are dropped', major, propose(), vote(1, 'yes'))
  await log.query(module, { proposal_hooks: {} })

  // A whitelist relays proposals as a pre-propose module does, but cannot parse the news of their end.
  const msg = toBinary({ admins: [outsider.address], mutable: false })
  const info = { code_id: await chain.codeId('npm:cw1-whitelist'), msg, funds: [], label: 'gate' }
  await asDao('add a gate', { update_pre_propose_info: { info: { module_may_propose: { info } } } })
  const gate = (await chain.client.queryContractSmart(module, { proposal_creation_policy: {} })).module.addr
  await attempt('past the gate', major, propose())
  await attempt('the gate names nobody', { address: gate }, propose())
  const relayed = wasmExecute(module, propose({ proposer: major.address, vote: { vote: 'yes' } }))
  await log.call('through the gate', outsider, gate, { execute: { msgs: [relayed] } })
  await act('a gate that fails is dropped', major, execute(2))
  await log.query(module, { proposal_creation_policy: {} })
  await log.check()
})
