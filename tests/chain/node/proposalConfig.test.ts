import { test } from 'vitest'
import { toBinary, wasmExecute } from '../../support/testChain'
import { NOWHERE } from './support/messages'
import { passSeconds } from './support/rpc'
import {
  chain,
  minor,
  major,
  outsider,
  propose,
  proposeAndVote,
  vote,
  execute,
  veto,
  setUp,
} from './support/proposalFixture'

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
