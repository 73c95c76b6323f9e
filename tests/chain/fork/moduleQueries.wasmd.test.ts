import { expect, test } from 'vitest'
import { moduleList, textAt } from '../../../src/core/chain/moduleQuery'
import { queryValidators } from '../../../src/core/chain/staking'
import { netChanges, valueOf } from '../../../src/core/fork/changes/values'
import { msgUpdateAdmin } from '../../../src/devnet/seed/messages'
import { passProposal } from '../../support/actingDao'
import { toBinary, transact } from '../../support/testChain'
import { createProbes } from '../node/support/probeContract'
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

test('a gRPC query stops the fork, since the node answers what the chain refuses to a contract', async () => {
  const msgs = await probing({ grpc: { path: '/cosmos.staking.v1beta1.Query/Params', data: '' } })
  expect(await draft(msgs)).toMatchObject({
    status: 'partial',
    now: { outcome: { name: 'stops', cause: 'query' } },
  })
})
