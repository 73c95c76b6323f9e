import { expect, test } from 'vitest'
import { moduleList, textAt } from '../../../src/core/chain/moduleQuery'
import { queryValidators } from '../../../src/core/chain/staking'
import { queryContractRaw } from '../../../src/core/chain/wasm'
import { netChanges, valueOf } from '../../../src/core/fork/changes/values'
import { msgUpdateAdmin } from '../../../src/devnet/seed/messages'
import { passProposal } from '../../support/actingDao'
import { toBinary, transact } from '../../support/testChain'
import { createProbes } from '../node/support/probeContract'
import { enact } from '../review/setup'
import { rehearsingDao } from './setup'

const { client, member, dao, draft } = await rehearsingDao()

/** The message that has a probe ask the chain, and store what it hears. */
async function probing(request) {
  const { codeId, probes } = await createProbes(member)
  await transact(member, [msgUpdateAdmin(member, probes[0], dao.core)])
  return [{ wasm: { migrate: { contract_addr: probes[0], new_code_id: codeId, msg: toBinary(request) } } }]
}

test('a contract hears of delegations on the fork as it does on the chain', async () => {
  const [{ address }] = await queryValidators(client.rpc)
  const [first] = await moduleList(
    client.rpc,
    '/cosmos.staking.v1beta1.Query/ValidatorDelegations',
    { 1: address },
    2,
  )
  for (const [delegator, count] of [
    [textAt(first, 1, 1), 1],
    [dao.core, 0],
  ]) {
    const msgs = await probing({ staking: { all_delegations: { delegator } } })
    const [heard] = netChanges((await draft(msgs)).now)
    expect(JSON.parse(atob(valueOf(heard.after).ok.ok)).delegations).toHaveLength(count)
    // This holds the fork's storage against the chain's.
    await passProposal(member, dao, msgs)
  }
})

const opened = (result) => JSON.parse(atob(result.ok.ok))
const heardOnFork = async (msgs) => valueOf(netChanges((await draft(msgs)).now)[0].after)

test('a contract hears of one delegation as on the chain, where the rewards have grown since', async () => {
  const [{ address: validator }] = await queryValidators(client.rpc)
  const path = '/cosmos.staking.v1beta1.Query/ValidatorDelegations'
  const delegators = (await moduleList(client.rpc, path, { 1: validator }, 2)).map((one) => textAt(one, 1, 1))
  // The validator's own stake, which no other test moves.
  const delegator = delegators.find((one) => one.slice(5, -6) === validator.slice(12, -6))
  const msgs = await probing({ staking: { delegation: { delegator, validator } } })
  const { delegation } = opened(await heardOnFork(msgs))
  await enact(member, dao, msgs)
  const real = opened(await storedBy(msgs)).delegation
  expect({ ...delegation, accumulated_rewards: [] }).toEqual({ ...real, accumulated_rewards: [] })
  const staked = ({ accumulated_rewards, amount }) =>
    Number(accumulated_rewards.find(({ denom }) => denom === amount.denom).amount)
  expect(staked(delegation)).toBeLessThanOrEqual(staked(real))
  expect(staked(delegation)).toBeGreaterThan(staked(real) / 100)
})

async function storedBy([{ wasm }]) {
  const bytes = await queryContractRaw(client.rpc, wasm.migrate.contract_addr, 'last')
  return JSON.parse(Buffer.from(bytes).toString())
}

const range = (fields) => ({
  wasm: { raw_range: { contract_addr: dao.group, limit: 2, order: 'ascending', ...fields } },
})

test.for([
  ['a range of storage', async () => range({})],
  [
    'a bounded range backwards',
    async () => range({ start: btoa('a'), end: btoa('t'), limit: 9, order: 'descending' }),
  ],
  ['metadata that is not there', async () => ({ bank: { denom_metadata: { denom: 'unothing' } } })],
  [
    'a delegation that is not there',
    async () => ({
      staking: {
        delegation: { delegator: dao.core, validator: (await queryValidators(client.rpc))[0].address },
      },
    }),
  ],
])('a contract that asks for %s hears just what it does on the chain', async ([, request]) => {
  const msgs = await probing(await request())
  const heard = await heardOnFork(msgs)
  await enact(member, dao, msgs)
  expect(heard).toEqual(await storedBy(msgs))
})

test('a range stops the fork where the node does not show that the chain knows such queries', async () => {
  const call = async (method, params) =>
    params.path?.endsWith('/GetNodeInfo')
      ? { response: { code: 0, value: '' } }
      : client.rpc.call(method, params)
  const { now } = await draft(await probing(range({})), { ...client, rpc: { ...client.rpc, call } })
  expect(now.outcome).toMatchObject({ name: 'stops', what: 'wasm.raw_range' })
})

test('a gRPC query stops the fork, since the node answers what the chain refuses to a contract', async () => {
  const msgs = await probing({ grpc: { path: '/cosmos.staking.v1beta1.Query/Params', data: '' } })
  expect(await draft(msgs)).toMatchObject({
    status: 'partial',
    now: { outcome: { name: 'stops', cause: 'query' } },
  })
})
