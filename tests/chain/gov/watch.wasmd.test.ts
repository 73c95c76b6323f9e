import { join } from 'node:path'
import { MsgCancelProposal } from 'cosmjs-types/cosmos/gov/v1/tx'
import { QueryParamsResponse } from 'cosmjs-types/cosmos/staking/v1beta1/query'
import { MsgUpdateParams } from 'cosmjs-types/cosmos/staking/v1beta1/tx'
import { expect, test } from 'vitest'
import { createWatcher } from '../../../src/cli/watch/createWatcher'
import { QueryError } from '../../../src/core/chain/errors'
import { moduleQuery } from '../../../src/core/chain/moduleQuery'
import { connect } from '../../../src/core/chain/rpc/connect'
import { exampleAddress } from '../../../src/core/cosmos/address'
import { TYPE_URLS } from '../../../src/core/cosmos/protobuf/codecs'
import { queryChainExecution } from '../../../src/core/gov/queryChainExecution'
import { queryChainProposal, queryChainProposals } from '../../../src/core/gov/queryChainProposals'
import { queryPastVotes } from '../../../src/core/gov/votes'
import { changedFields } from '../../../src/core/review/changes/changedFields'
import { queryParams } from '../../../src/core/review/changes/params'
import { govRequest } from '../../../src/core/review/gov/govRequest'
import { runReview } from '../../../src/core/review/runReview'
import { optionsFor } from '../../../src/headless/review'
import { tempDir } from '../../cli/fixtures'
import { GOV, govMsg, govVoter } from '../../support/govProposals'
import { createMembersDao, testChain, transact, wasmExecute } from '../../support/testChain'

const THIEF = exampleAddress('wasm', 91)
const chain = await testChain()
const client = { chain: chain.config, rpc: connect(chain.config) }
const [gov, member] = await Promise.all([govVoter(), chain.newAccount()])
const dao = await createMembersDao(member, chain.codeIds)
const other = await createMembersDao(member, chain.codeIds)
const seize = (contract) => ({ wasm: { update_admin: { contract_addr: contract, admin: THIEF } } })

/** The node, less the calls that `refuses` picks. */
function without(refuses, log) {
  const call = (method, params) =>
    refuses(method, params) ? Promise.reject(new QueryError(1, log)) : client.rpc.call(method, params)
  return { ...client, rpc: { ...client.rpc, call } }
}

test('watch tells of the chain proposals that touch a DAO, once each, from their deposit to their outcome', async () => {
  const path = join(tempDir(), 'record.json')
  /** Each is a new run of the command. It gives the messages by the number of their proposal. */
  async function look(node = client) {
    const said = {}
    const tell = async (lines, _name, id = 'control') =>
      void (said[id] = [said[id], ...lines].join('\n').trim())
    await createWatcher({ client: node, address: dao.core, path, options: optionsFor(node), tell })()
    // Another file's proposal may run code that cannot be rehearsed, and so may touch any DAO.
    const own = [seizure, failing, cancelled, harmless, 'control']
    return Object.fromEntries(Object.entries(said).filter(([id]) => own.includes(id)))
  }
  const submit = (title, msg) => gov.submit({ title, msgs: [msg], expedited: true })
  const seizure = await submit('Research', seize(dao.group))
  const failing = await submit('Tidy up', wasmExecute(dao.core, { pause: { duration: { time: 5 } } }))
  const cancelled = await submit('Second thoughts', seize(dao.proposalModule))
  const harmless = await submit('Elsewhere', seize(other.group))

  const first = await look()
  expect(Object.keys(first)).toEqual([seizure, failing, cancelled])
  expect(first[seizure]).toContain(`Test DAO, chain proposal ${seizure}: Research`)
  expect(first[seizure]).toContain('This touches your DAO: Deposit period\n  Verdict: Risk found (risk)')
  expect(first[seizure]).toContain(THIEF)
  expect(first[failing]).toMatch(/Risk found[^]*Unauthorized/)
  expect(await look()).toEqual({})

  const unlisting = without((_, { path }) => path === '/cosmos.gov.v1.Query/Proposals', 'out of order')
  await expect(look(unlisting)).rejects.toThrow("The look at the chain's own proposals failed. out of order")

  gov.account.client.registry.register(MsgCancelProposal.typeUrl, MsgCancelProposal)
  const cancel = { proposalId: BigInt(cancelled), proposer: gov.address }
  await transact(gov.account, [{ typeUrl: MsgCancelProposal.typeUrl, value: cancel }])
  await gov.pass([failing, seizure, harmless])
  const last = await look()
  expect(Object.keys(last)).toEqual([seizure, failing, cancelled, 'control'])
  expect(last[seizure]).toContain('Status: Passed (was Deposit period)')
  expect(last[failing]).toMatch(/Status: Execution failed .*\n {2}Reason: Unauthorized/)
  expect(last[cancelled]).toContain('Removed')
  expect(last.control).toContain(`By chain proposal ${seizure}: `)
  expect(await look()).toEqual({})

  // All three ended in one block, after their deposits had gone back.
  const unindexed = without((method) => method.endsWith('_search'), 'method not found')
  for (const node of [client, unindexed]) {
    const ended = async (id) => queryChainExecution(node, await queryChainProposal(node, id))
    const { events } = await ended(harmless)
    expect(events.map(({ type, attributes }) => [type, ...attributes.map(({ value }) => value)])).toEqual([
      ['update_contract_admin', other.group, THIEF],
    ])
    expect((await ended(failing)).failure).toEqual({
      position: 0,
      reason: expect.stringContaining('Unauthorized'),
    })
  }
  const { votes } = await queryPastVotes(client.rpc, seizure)
  expect(votes).toMatchObject([{ voter: gov.address, parts: [{ choice: 'yes' }] }])
  expect(await queryPastVotes(unindexed.rpc, seizure)).toBeNull()
  const { items } = await queryChainProposals(client, harmless)
  expect(items[0]).toMatchObject({
    id: harmless,
    title: 'Elsewhere',
    status: 'passed',
    msgs: [seize(other.group)],
  })
})

test('a change of parameters has old beside new, for just those that differ', async () => {
  const { params } = QueryParamsResponse.decode(
    await moduleQuery(client.rpc, '/cosmos.staking.v1beta1.Query/Params'),
  )
  const changed = { ...params, unbondingTime: { seconds: 60n }, minCommissionRate: '50000000000000000' }
  const msgs = [govMsg(MsgUpdateParams, { authority: GOV, params: changed })]
  const review = await runReview(client, govRequest('wasm', { msgs }, { name: 'draft' }), optionsFor(client))
  expect(review.changes.flatMap(({ before, after }) => changedFields(before, after))).toEqual([
    {
      path: ['staking', 'unbonding_time'],
      before: { time: `${params.unbondingTime.seconds}` },
      after: { time: '60' },
    },
    { path: ['staking', 'min_commission_rate'], before: { percent: '0' }, after: { percent: '0.05' } },
  ])
})

test('the present parameters of every module that Docket knows can be read', async () => {
  const types = TYPE_URLS.filter((type) => type.endsWith('.MsgUpdateParams'))
  const all = Object.assign(
    {},
    ...(await Promise.all(types.map((type) => queryParams(client.rpc, { '@type': type })))),
  )
  expect(all).toMatchObject({
    gov: { veto_threshold: { percent: '0.334000000000000000' } },
    slashing: { slash_fraction_double_sign: { percent: '0.05' } },
    consensus: { validator: { pub_key_types: ['ed25519'] } },
    wasm: { code_upload_access: { permission: 'ACCESS_TYPE_EVERYBODY' } },
    'ibc.applications.transfer': { send_enabled: true },
    'ibc.core.client': { allowed_clients: ['*'] },
  })
})
