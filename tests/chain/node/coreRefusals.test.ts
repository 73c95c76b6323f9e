import { toUtf8 } from '@cosmjs/encoding'
import { test } from 'vitest'
import { bankSend, msgExecute, toBinary } from '../../support/testChain'
import { NOWHERE, ucosm, wasmMessage } from './support/messages'
import { transcript } from './support/transcript'
import { codeIds, admin, proposalInfo, newGroup, setUp } from './support/coreFixture'

test('creation', async () => {
  const log = transcript('coreCreation', { admin: admin.address })
  const member = { addr: admin.address, weight: 1 }
  const create = (label, fields) => {
    const msg = {
      name: 'DAO',
      description: '',
      automatically_add_cw20s: true,
      automatically_add_cw721s: false,
      voting_module_instantiate_info: newGroup(member),
      proposal_modules_instantiate_info: [proposalInfo, proposalInfo],
      ...fields,
    }
    return log.rehearse(label, [
      wasmMessage('InstantiateContract', admin, { codeId: codeIds['dao-dao-core'], label, msg }),
    ])
  }
  const withGroup = (...members) => ({ voting_module_instantiate_info: newGroup(...members) })
  await create('two proposal modules', {})
  await create('no proposal module', { proposal_modules_instantiate_info: [] })
  await create('an item twice', { initial_items: Array(2).fill({ key: 'k', value: 'v' }) })
  await create('a bad admin', { admin: 'nobody' })
  await create('an unknown field', { colour: 'red' })
  await create('no name', { name: undefined })
  await create('no members', withGroup())
  await create('a member twice', withGroup(member, member))
  await create('no weight', withGroup({ ...member, weight: 0 }))
  await log.check()
})

test('messages that it cannot parse', async () => {
  const { core, proposalModule, log } = await setUp('coreParsing')
  const hook = (msg) => ({ execute_proposal_hook: { msgs: [msg] } })
  const pause = (height) => ({ pause: { duration: { height } } })
  const faulty = [
    ...[{}, [], 'unpause', 'nothing', 5, { nothing: {} }, { unpause: null }, { unpause: {}, pause: {} }],
    ...[{ set_item: { key: 'k' } }, { set_item: { key: 'k', addr: 'v' } }, { remove_item: { key: 1 } }],
    ...[
      { remove_item: { key: null } },
      pause('1'),
      pause(-1),
      pause(1.5),
      pause(1e20),
      { update_voting_module: { module: { code_id: 1.5 } } },
    ],
    ...[
      hook({ any: {} }),
      hook({ bank: { mint: {} } }),
      hook({ wasm: { instantiate2: {} } }),
      hook({ gov: { vote_weighted: {} } }),
      hook({ gov: { vote: { proposal_id: 1, vote: 'maybe' } } }),
    ],
    ...['1.5', '', '-1', '9'.repeat(40), 1].map((amount) => hook(bankSend(NOWHERE, amount, 'ucosm'))),
    ...['not base64!', {}].map((msg) => hook({ wasm: { execute: { contract_addr: core, msg, funds: [] } } })),
    hook({ wasm: { execute: { contract_addr: core, msg: toBinary({}) } } }),
  ]
  for (const msg of faulty) await log.tryCalls(JSON.stringify(msg), proposalModule, core, msg)

  const twice = msgExecute({ address: core }, core, {})
  twice.value.msg = toUtf8('{"remove_item":{"key":"a","key":"a"}}')
  await log.rehearse('a repeated key', [twice])
  await log.tryCalls(
    'extra fields are dropped',
    proposalModule,
    core,
    hook({ bank: { burn: { amount: ucosm(1), x: 1 } } }),
  )
  await log.check()
})
