import { beforeAll, expect, test } from 'vitest'
import { exampleAddress } from '../../../src/core/cosmos/address'
import { actingDao, encodeFor, passProposal } from '../../support/actingDao'
import {
  bankSend,
  createMembersDao,
  createToken,
  instantiate,
  propose,
  toBinary,
  vote,
} from '../../support/testChain'

const PAYEE = exampleAddress('wasm', 62)

let acting

beforeAll(async () => {
  acting = await actingDao(['cw-core', 'cw-proposal-single', 'cw4-voting', 'npm:cw1-whitelist'])
})

test('items are set and removed, and a contract’s admin is cleared', async () => {
  const { run, query, dao, member, chain } = acting
  const contract = await createToken(member, chain.codeIds, { balances: [], owner: dao.core })
  await run(
    ['storageItem', { key: 'forum', value: 'Zürich 日本 🎉' }],
    ['storageItem', { key: 'gone', value: '' }],
    ['storageItem', { change: 'remove', key: 'gone' }],
    ['clearAdmin', { contract }],
  )
  expect(await query(dao.core, { list_items: {} })).toEqual([['forum', 'Zürich 日本 🎉']])
  expect((await chain.client.getContract(contract)).admin).toBeUndefined()
})

test('a v1 DAO sets items in its own spelling', async () => {
  const { query, member, chain, run } = acting
  const module = (name, msg) => ({
    code_id: chain.codeIds[name],
    msg: toBinary(msg),
    admin: { none: {} },
    label: name,
  })
  const initial_members = [{ addr: member.address, weight: 1 }]
  const rules = { threshold: { absolute_count: { threshold: '1' } }, max_voting_period: { time: 600 } }
  const core = await instantiate(member, {
    codeId: chain.codeIds['cw-core'],
    label: 'v1',
    msg: {
      name: 'v1',
      description: '',
      automatically_add_cw20s: false,
      automatically_add_cw721s: false,
      voting_module_instantiate_info: module('cw4-voting', {
        cw4_group_code_id: chain.codeIds['cw4-group'],
        initial_members,
      }),
      proposal_modules_instantiate_info: [
        module('cw-proposal-single', { ...rules, only_members_execute: false, allow_revoting: false }),
      ],
    },
  })
  // Voting power counts from the next block.
  await run()
  const [proposalModule] = await query(core, { proposal_modules: {} })
  const sender = { address: core, context: { type: 'dao', coreContract: 'cw-core', coreVersion: '0.1.0' } }
  await passProposal(
    member,
    { proposalModule },
    encodeFor(sender, 'storageItem', { key: 'forum', value: 'here' }),
  )
  expect(await query(core, { get_item: { key: 'forum' } })).toEqual({ item: 'here' })
})

test('a sub DAO is created and listed, pauses itself, and is unpaused and commanded by its parent', async () => {
  const { run, query, dao, other, encode, balance } = acting
  const members = [{ addr: other.address, weight: '3' }]
  const [sub] = await run(['createSubDao', { label: 'Grants', name: 'Grants', members, quorum: '0.25' }])
  await run(
    [
      'listSubDaos',
      {
        add: [
          { addr: sub, charter: 'Small grants' },
          { addr: PAYEE, charter: null },
        ],
      },
    ],
    ['listSubDaos', { remove: [{ addr: PAYEE }] }],
    ['spend', { to: sub, denom: 'ucosm', amount: '100' }],
  )
  expect(await query(dao.core, { list_sub_daos: {} })).toEqual([{ addr: sub, charter: 'Small grants' }])

  const [{ address: proposalModule }] = await query(sub, { proposal_modules: {} })
  const preProposeModule = (await query(proposalModule, { proposal_creation_policy: {} })).module.addr
  const pause = encodeFor({ address: sub }, 'pauseDao', { duration: { unit: 'time', count: '3600' } })
  await passProposal(other, { proposalModule, preProposeModule }, pause)
  expect(await query(sub, { pause_info: {} })).toHaveProperty('paused')

  const msgs = encode(['spend', { to: PAYEE, denom: 'ucosm', amount: '40' }])
  await run(['unpauseDao', { dao: sub }], ['adminExecute', { dao: sub, nested: { msgs } }])
  expect(await query(sub, { pause_info: {} })).toEqual({ unpaused: {} })
  expect(await balance(sub)).toBe(60n)
})

test('an admin is nominated, withdrawn, accepted and given up', async () => {
  const { run, query, dao, other, chain } = acting
  const child = await createMembersDao(other, chain.codeIds)
  const asChild = (key, data) => encodeFor({ address: child.core }, key, { dao: child.core, ...data })
  const nomination = async () => (await query(child.core, { admin_nomination: {} })).nomination

  await passProposal(other, child, asChild('nominateAdmin', { nominee: PAYEE }))
  expect(await nomination()).toBe(PAYEE)
  await passProposal(other, child, asChild('withdrawNomination'))
  expect(await nomination()).toBeNull()

  await passProposal(other, child, asChild('nominateAdmin', { nominee: dao.core }))
  await run(['acceptAdmin', { dao: child.core }])
  expect(await query(child.core, { admin: {} })).toBe(dao.core)
  await run(['nominateAdmin', { dao: child.core, nominee: null }])
  expect(await query(child.core, { admin: {} })).toBe(child.core)
})

test('another DAO’s proposals are vetoed and executed early, through a cw1 vetoer', async () => {
  const { run, query, dao, other, chain, encode } = acting
  const msg = { admins: [dao.core], mutable: false }
  const proxy = await instantiate(other, { codeId: chain.codeIds['npm:cw1-whitelist'], label: 'Vetoer', msg })
  const veto = {
    vetoer: proxy,
    timelock_duration: { time: 3600 },
    early_execute: true,
    veto_before_passed: true,
  }
  const watched = await createMembersDao(other, chain.codeIds, { proposal: { veto } })
  const module = watched.proposalModule
  await propose(other, watched)
  await vote(other, watched, await propose(other, watched, { msgs: [bankSend(PAYEE, '1', 'ucosm')] }))

  const msgs = encode(['vetoProposal', { module, id: '1' }], ['executeProposal', { module, id: '2' }])
  await run(['proxyExecute', { proxy, nested: { msgs } }])
  const { proposals } = await query(module, { list_proposals: {} })
  expect(proposals.map(({ proposal }) => proposal.status)).toEqual(['vetoed', 'executed'])
})
