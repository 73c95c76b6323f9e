import { toBase64, toBech32 } from '@cosmjs/encoding'
import { GenericAuthorization } from 'cosmjs-types/cosmos/authz/v1beta1/authz'
import { MsgExec, MsgGrant } from 'cosmjs-types/cosmos/authz/v1beta1/tx'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { allCalls } from '../../../src/core/fork/run/describeCall'
import { msgUpdateAdmin } from '../../../src/devnet/seed/messages'
import { msgExecuteProposal, msgPropose, msgVote } from '../../../src/devnet/seed/proposals'
import { buildMessages } from '../../../src/headless'
import { actingDao, passProposal } from '../../support/actingDao'
import { expectSameAsFork, testClient } from '../../support/expectSameAsFork'
import {
  bankSend,
  createStakedDao,
  createToken,
  instantiate,
  msgExecute,
  testChain,
  toBinary,
  transact,
  wasmExecute,
} from '../../support/testChain'
import { createProbes, respond, subMessage } from '../node/support/probeContract'

const [DAOS, LISTS_EACH, MANY] = [8, 25, 120]
const chain = await testChain()
const newerToken = await chain.uploadAgain('cw20-base')
for (const name of ['cw721-base', 'cw3-fixed-multisig']) await chain.codeId(name)

const someone = (index: number) => toBech32('wasm', new Uint8Array(20).fill(index + 1))
const many = <T>(make: (index: number) => T) => Array.from({ length: MANY }, (_, index) => make(index))

/** A DAO with a token, a group and a multisig of over 100 keys each, a collection, and a contract that relays. */
async function createWorld() {
  const { member, dao } = await actingDao([], { proposal: { close_proposal_on_execution_failure: true } })
  const make = (name: string, msg) =>
    instantiate(member, { codeId: chain.codeIds[name], label: name, admin: dao.core, msg })
  const balances = [
    { address: dao.core, amount: '5000' },
    ...many((index) => ({ address: someone(2 * index), amount: '9' })),
  ]
  const token = await createToken(member, chain.codeIds, { balances, owner: dao.core })
  const group = await make('cw4-group', {
    admin: dao.core,
    members: many((index) => ({ addr: someone(2 * index), weight: 1 })),
  })
  const nfts = await make('cw721-base', { name: 'Badges', symbol: 'BADGE', minter: dao.core })
  const multisig = await make('cw3-fixed-multisig', {
    voters: [member.address, dao.core].map((addr) => ({ addr, weight: 1 })),
    threshold: { absolute_count: { weight: 1 } },
    max_voting_period: { time: 3600 },
  })
  const empty = { propose: { title: 'Nothing', description: '', msgs: [] } }
  const proposals = many(() => msgExecute(member, multisig, empty))
  while (proposals.length > 0) await transact(member, proposals.splice(0, 60))
  const {
    codeId,
    probes: [probe],
  } = await createProbes(member)
  await transact(member, [msgUpdateAdmin(member, probe, dao.core)])
  return { member, dao, token, group, nfts, multisig, probe, codeId, empty }
}

function messageOf({ dao, token, group, nfts, multisig, probe, codeId, empty }) {
  const address = fc.nat(250).map(someone)
  const amount = fc
    .oneof({ weight: 15, arbitrary: fc.integer({ min: 1, max: 20 }) }, fc.constant(10 ** 12))
    .map(String)
  const migrate = (contract_addr, new_code_id, msg) => ({
    wasm: { migrate: { contract_addr, new_code_id, msg: toBinary(msg) } },
  })
  const tokenId = fc.nat(10_000).map(String)
  const plain = fc.oneof(
    fc.tuple(address, amount).map(([to, sum]) => bankSend(to, sum, 'ucosm')),
    fc
      .tuple(address, amount)
      .map(([recipient, amount]) => wasmExecute(token, { transfer: { recipient, amount } })),
    fc
      .tuple(address, amount)
      .map(([spender, amount]) => wasmExecute(token, { increase_allowance: { spender, amount } })),
    fc.constant(wasmExecute(multisig, empty)),
  )
  // The probe's `migrate` stores the answer to a query, so what a range gave is among the keys that are compared.
  const smart = (contract_addr, msg) =>
    migrate(probe, codeId, { wasm: { smart: { contract_addr, msg: toBinary(msg) } } })
  return fc.oneof(
    { weight: 3, arbitrary: plain },
    fc
      .tuple(address, amount)
      .map(([recipient, amount]) => wasmExecute(token, { mint: { recipient, amount } })),
    amount.map((amount) => wasmExecute(token, { send: { contract: dao.core, amount, msg: '' } })),
    fc
      .tuple(address, fc.nat(9), address)
      .map(([addr, weight, gone]) =>
        wasmExecute(group, { update_members: { add: [{ addr, weight }], remove: [gone] } }),
      ),
    fc
      .tuple(fc.nat(5), fc.string())
      .map(([key, value]) => wasmExecute(dao.core, { set_item: { key: `key ${key}`, value } })),
    fc.tuple(tokenId, address).map(([token_id, owner]) => wasmExecute(nfts, { mint: { token_id, owner } })),
    fc.constantFrom(chain.codeIds['cw20-base'], newerToken).map((id) => migrate(token, id, {})),
    fc
      .option(fc.nat(MANY + 20))
      .map((start_before) => smart(multisig, { reverse_proposals: { start_before, limit: 30 } })),
    fc
      .option(fc.nat(5).map((key) => `key ${key}`))
      .map((start_after) => smart(dao.core, { list_items: { start_after } })),
    fc.option(address).map((start_after) => smart(token, { all_accounts: { start_after, limit: 30 } })),
    address.map((addr) => smart(group, { member: { addr, at_height: 5 } })),
    fc
      .tuple(plain, fc.constantFrom('always', 'always', 'error', 'success'))
      .map(([msg, on]) =>
        wasmExecute(probe, respond({ messages: [subMessage(msg, on)] }), [{ denom: 'ucosm', amount: '10' }]),
      ),
    address.map((addr) => ({
      wasm: {
        instantiate: {
          code_id: chain.codeIds['cw4-group'],
          label: 'Group',
          funds: [],
          msg: toBinary({ members: [{ addr, weight: 1 }] }),
        },
      },
    })),
  )
}

test(`${DAOS * LISTS_EACH} random lists leave the fork and the chain with the same storage`, async () => {
  const worlds = await Promise.all(Array.from({ length: DAOS }, createWorld))
  const runs = await Promise.all(
    worlds.map(async (world, seed) => {
      const { member, dao } = world
      const lists = fc.sample(fc.array(messageOf(world), { minLength: 1, maxLength: 5 }), {
        seed,
        numRuns: LISTS_EACH,
      })
      const performances = []
      for (const [index, msgs] of lists.entries()) {
        const passing = [msgPropose(member, dao, { msgs }), msgVote(member, dao, index + 1, 'yes')]
        const tx = await transact(member, [...passing, msgExecuteProposal(member, dao, index + 1)])
        performances.push(await expectSameAsFork(dao, msgs, tx))
      }
      return performances
    }),
  )

  const succeeded = runs.flat().filter(({ outcome }) => outcome.name === 'succeeds')
  const calls = succeeded.flatMap(({ actions }) => actions.flatMap(({ call }) => allCalls(call)))
  expect(succeeded.length).toBeGreaterThan(120)
  expect(succeeded.length).toBeLessThan(DAOS * LISTS_EACH)
  expect(calls.filter(({ failed }) => failed).length, 'failures that a reply caught').toBeGreaterThan(3)
  expect(calls.filter(({ msg }) => msg.wasm?.migrate).length).toBeGreaterThan(50)
}, 600_000)

// Every other action of the catalogue is executed by a suite of its own, through the same comparison.
test('the plainest actions leave the same storage too', async () => {
  const { member, other, dao } = await actingDao(['cw1-whitelist'])
  const client = await testClient()
  const run = async (...pairs) => {
    const actions = pairs.map(([key, data]) => ({ key, data }))
    return passProposal(member, dao, await buildMessages(client, { sender: dao.core, actions }))
  }
  const token = await createToken(member, chain.codeIds, {
    balances: [{ address: dao.core, amount: '50' }],
    owner: dao.core,
  })
  const coins = [{ denom: 'ucosm', amount: '5' }]
  const create = (name: string, msg) => ({
    codeId: String(chain.codeIds[name]),
    label: name,
    admin: dao.core,
    message: JSON.stringify(msg),
  })
  const [proxy, group] = await run(
    ['spend', { type: 'native', to: other.address, ...coins[0] }],
    ['spend', { type: 'cw20', to: other.address, amount: '5', denom: token }],
    ['burn', { coins }],
    ['instantiate', create('cw1-whitelist', { admins: [dao.core], mutable: true })],
    ['instantiate2', { ...create('cw4-group', { members: [] }), salt: btoa('salt'), spelling: 'stargate' }],
  )
  await run(
    ['proxyExecute', { proxy, funds: coins, nested: { msgs: [bankSend(other.address, '5', 'ucosm')] } }],
    [
      'execute',
      { contract: token, message: JSON.stringify({ mint: { recipient: other.address, amount: '3' } }) },
    ],
    ['migrate', { contract: token, codeId: String(newerToken), message: '{}' }],
    ['updateAdmin', { contract: group, admin: other.address }],
    ['clearAdmin', { contract: proxy }],
    [
      'updateInfo',
      { name: 'Renamed', description: '', automatically_add_cw20s: true, automatically_add_cw721s: true },
    ],
    ['trackCw20', { change: 'list', add: [{ address: token }] }],
    ['trackCw721', { change: 'track', address: group }],
    ['manageMembers', { add: [{ addr: other.address, weight: '1' }] }],
  )
})

test('so do a mint of the voting token and a contract call made by a grant', async () => {
  const { member, other } = await actingDao()
  const dao = await createStakedDao(member, chain.codeIds)

  const token = await createToken(member, chain.codeIds, {
    balances: [{ address: member.address, amount: '9' }],
  })
  const call = msgExecute(member, token, { transfer: { recipient: other.address, amount: '4' } })
  const authorization = {
    typeUrl: GenericAuthorization.typeUrl,
    value: GenericAuthorization.encode({ msg: call.typeUrl }).finish(),
  }
  await transact(member, [
    {
      typeUrl: MsgGrant.typeUrl,
      value: { granter: member.address, grantee: dao.core, grant: { authorization } },
    },
  ])
  const exec = MsgExec.encode({
    grantee: dao.core,
    msgs: [member.client.registry.encodeAsAny(call)],
  }).finish()

  const actions = [{ key: 'mint', data: { to: other.address, amount: '5' } }]
  await passProposal(member, dao, [
    ...(await buildMessages(await testClient(), { sender: dao.core, actions })),
    { stargate: { type_url: MsgExec.typeUrl, value: toBase64(exec) } },
  ])
})
