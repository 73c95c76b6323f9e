import { fromUtf8, toUtf8 } from '@cosmjs/encoding'
import { test } from 'vitest'
import { bankSend, createToken, instantiate } from '../../support/testChain'
import { NOWHERE, wasmMessage } from './support/messages'
import { chain, codeIds, admin, other, proposalInfo, votingInfo, setUp } from './support/coreFixture'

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
