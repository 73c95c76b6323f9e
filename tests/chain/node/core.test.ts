import { fromUtf8, toUtf8 } from '@cosmjs/encoding'
import { test } from 'vitest'
import { moduleInfo } from '../../../src/devnet/seed/createDao'
import { bankSend, createMembersDao, createToken, instantiate, testChain } from '../../support/testChain'
import { msgExecute, toBinary, wasmExecute } from '../../support/testChain'
import { NOWHERE, sharedCodeIds, ucosm, wasmMessage } from './support/messages'
import { transcript } from './support/transcript'

const chain = await testChain()
const codeIds = await sharedCodeIds()
const [admin, other] = (await chain.newAccounts(2)).sort((a, b) => (a.address < b.address ? -1 : 1))

const proposalInfo = moduleInfo(codeIds, 'dao-proposal-single', {
  threshold: { absolute_count: { threshold: '1' } },
  max_voting_period: { height: 100 },
  only_members_execute: false,
  allow_revoting: false,
  close_proposal_on_execution_failure: false,
  pre_propose_info: { anyone_may_propose: {} },
})
const votingInfo = (group_contract) => moduleInfo(codeIds, 'dao-voting-cw4', { group_contract })
const newGroup = (...initial_members) =>
  votingInfo({ new: { cw4_group_code_id: codeIds['cw4-group'], initial_members } })

/** A DAO whose admin can act as the DAO without a proposal. */
async function setUp(title) {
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

test('config, items, sub DAOs and token lists', async () => {
  const { core, votingModule, proposalModule, log, asDao, tryAsDao } = await setUp('coreLists')
  const token = await createToken(admin, codeIds, { balances: [{ address: admin.address, amount: '9' }] })
  const nft = await instantiate(admin, {
    codeId: await chain.codeId('npm:cw721-base'),
    label: 'nft',
    msg: { name: 'Art', symbol: 'ART', minter: admin.address },
  })
  const config = {
    name: 'Né\n"w"',
    description: '',
    automatically_add_cw20s: true,
    automatically_add_cw721s: false,
  }
  await asDao(
    'change all',
    { update_config: { config: { ...config, dao_uri: 'uri' } } },
    ...['b', 'é', 'a', '', 'gone'].map((key) => ({ set_item: { key, value: `${key}!` } })),
    { remove_item: { key: 'gone' } },
    {
      update_sub_daos: {
        to_add: [{ addr: other.address }, { addr: admin.address, charter: 'c' }],
        to_remove: [],
      },
    },
    { update_cw721_list: { to_add: [nft], to_remove: [] } },
  )
  await log.call('receive a cw20', admin, token, { send: { contract: core, amount: '4', msg: '' } })
  await log.tryCalls('an NFT, not listed', nft, core, { receive_nft: { sender: '', token_id: '1', msg: '' } })
  await tryAsDao('remove no item', { remove_item: { key: 'gone' } })
  await tryAsDao('list no contract', { update_cw20_list: { to_add: [NOWHERE], to_remove: [] } })
  await tryAsDao('list no token', { update_cw721_list: { to_add: [votingModule], to_remove: [] } })
  await log.tryCalls('a stranger', other.address, core, { set_item: { key: 'k', value: 'v' } })

  const plain = [
    'dump_state',
    'config',
    'info',
    'dao_u_r_i',
    'list_items',
    'list_sub_daos',
    'cw20_token_list',
  ]
  for (const name of [...plain, 'cw20_balances', 'cw721_token_list', 'total_power_at_height', 'unknown']) {
    await log.query(core, { [name]: {} })
  }
  await log.query(core, { list_items: { start_after: 'é', limit: 1 } })
  await log.query(core, { list_items: { limit: 0 } })
  for (const key of ['config_v2', '\0\x05itemsa']) {
    log.note(`raw ${JSON.stringify(key)}`, fromUtf8(await chain.client.queryContractRaw(core, toUtf8(key))))
  }
  await log.query(core, { list_sub_daos: { start_after: admin.address } })
  await log.query(core, { cw20_balances: { start_after: token } })
  for (const key of ['a', 'gone']) await log.query(core, { get_item: { key } })
  for (const address of [admin.address, other.address, 'nobody']) {
    await log.query(core, { voting_power_at_height: { address } })
  }
  await log.query(core, { voting_power_at_height: { address: admin.address, height: 1 } })
  for (const name of ['dao', 'info', 'group_contract', 'is_active'])
    await log.query(votingModule, { [name]: {} })
  await log.tryCalls('the voting module takes no calls', core, votingModule, { anything: {} })
  for (const contract of [core, votingModule, proposalModule]) {
    log.note(
      'contract_info',
      fromUtf8(await chain.client.queryContractRaw(contract, toUtf8('contract_info'))),
    )
  }
  await log.check()
})

test('pause and admin', async () => {
  const { core, proposalModule, log, asDao, tryAsDao } = await setUp('coreAdmin')
  const hook = { execute_proposal_hook: { msgs: [bankSend(other.address, '1', 'ucosm')] } }
  await log.tryCalls('the hook, twice', proposalModule, core, hook, hook)
  await log.tryCalls('the hook, by a stranger', other.address, core, hook)
  await asDao('pause', { pause: { duration: { height: 100_000 } } })
  await log.query(core, { pause_info: {} })
  await log.tryCalls('the hook, paused', proposalModule, core, hook)
  await tryAsDao('unpause as the DAO', { unpause: {} })
  await log.call('unpause', admin, core, { unpause: {} })

  const nominate = { nominate_admin: { admin: other.address } }
  const withdraw = { withdraw_admin_nomination: {} }
  await log.tryCalls('nominate twice', admin.address, core, nominate, nominate)
  await log.tryCalls('withdraw', admin.address, core, nominate, withdraw)
  await log.tryCalls('withdraw nothing', admin.address, core, withdraw)
  await log.tryCalls('resign, then act', admin.address, core, { nominate_admin: {} }, { unpause: {} })
  await log.call('nominate', admin, core, nominate)
  await log.query(core, { admin_nomination: {} })
  await log.tryCalls('accept as another', admin.address, core, { accept_admin_nomination: {} })
  await log.call('accept', other, core, { accept_admin_nomination: {} })
  await log.query(core, { admin: {} })
  await log.check()
})

test('modules and migration', async () => {
  const { core, group, votingModule, proposalModule, log, asDao, tryAsDao } = await setUp('coreModules')
  const update = (to_add, to_disable) => ({ update_proposal_modules: { to_add, to_disable } })
  await tryAsDao('disable the last', update([], [proposalModule]))
  await tryAsDao('disable none', update([], [NOWHERE]))
  await asDao('replace both', update([proposalInfo], [proposalModule]), {
    update_voting_module: { module: votingInfo({ existing: { address: group } }) },
  })
  await tryAsDao('disable again', update([], [proposalModule]))
  await log.tryCalls('the hook, disabled', proposalModule, core, { execute_proposal_hook: { msgs: [] } })
  for (const name of ['active_proposal_modules', 'proposal_module_count', 'voting_module']) {
    await log.query(core, { [name]: {} })
  }

  const migrate = (label, contract, name, msg) =>
    log.rehearse(label, [
      wasmMessage('MigrateContract', { address: core }, { contract, codeId: codeIds[name], msg }),
    ])
  await migrate('the core', core, 'dao-dao-core', { from_compatible: {} })
  await migrate('the core, from v1', core, 'dao-dao-core', { from_v1: {} })
  await migrate('the proposal module', proposalModule, 'dao-proposal-single', { from_compatible: {} })
  await migrate('the voting module', votingModule, 'dao-voting-cw4', {})
  await migrate('with a field', votingModule, 'dao-voting-cw4', { extra: 1 })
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
