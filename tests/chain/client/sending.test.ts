import { fromBase64, toBase64 } from '@cosmjs/encoding'
import { BaseAccount } from 'cosmjs-types/cosmos/auth/v1beta1/auth'
import { QueryAccountResponse } from 'cosmjs-types/cosmos/auth/v1beta1/query'
import { SimulateResponse } from 'cosmjs-types/cosmos/tx/v1beta1/service'
import { expect, test } from 'vitest'
import { previewFee } from '../../../src/core/chain/signing/previewFee'
import { bankSend, createMembersDao, wasmExecute } from '../../support/testChain'
import { createFakeWallet } from '../../support/fakeWallet'
import { chain, connectedMember, isSimulation, queryRefusal, walletNamed } from './setup'

function editEstimate(edit: (gas: bigint) => bigint) {
  return (call, { result }) => {
    if (!isSimulation(call)) return
    const response = SimulateResponse.decode(fromBase64(result.response.value))
    response.gasInfo.gasUsed = edit(response.gasInfo.gasUsed)
    result.response.value = toBase64(SimulateResponse.encode(response).finish())
  }
}

test('a transaction goes through its stages and succeeds', async () => {
  const { pay, paid } = await connectedMember()
  const stages: string[] = []
  expect(await pay({ onStage: (stage) => stages.push(stage) })).toMatchObject({ state: 'succeeded' })
  expect(stages).toEqual(['estimating', 'signing', 'broadcasting', 'confirming'])
  expect(await pay()).toMatchObject({ state: 'succeeded' })
  expect(await paid()).toBe('10')
})

test('the margin on gas is never below 1.4', async () => {
  const { pay } = await connectedMember({}, { rewrite: editEstimate(() => 1_000_000n) })
  for (const gasMultiplier of [undefined, 1, NaN]) {
    expect((await pay({ gasMultiplier })).tx.gasWanted).toBe(1_430_000)
  }
})

test('too low an estimate fails as out of gas, and a retry with a higher multiplier succeeds', async () => {
  const { member, send } = await connectedMember({}, { rewrite: editEstimate((gas) => gas / 3n) })
  const dao = await createMembersDao(member, chain.codeIds)
  const messages = [
    wasmExecute(dao.proposalModule, { propose: { title: 'T', description: 'x'.repeat(9_000), msgs: [] } }),
  ]
  await chain.newAccount()
  expect(await send(messages)).toMatchObject({
    state: 'failed',
    outOfGas: true,
    reason: expect.stringContaining('out of gas'),
  })
  expect(await send(messages, { gasMultiplier: 4 })).toMatchObject({ state: 'succeeded' })
})

test('where the node cannot simulate, a large proposal gets enough gas, and a failure is told', async () => {
  const rewrite = (call) =>
    isSimulation(call) ? queryRefusal(6, 'unknown query path: unknown request') : undefined
  const { member, send } = await connectedMember({}, { rewrite })
  const dao = await createMembersDao(member, chain.codeIds)
  const proposal = { propose: { title: 'T', description: 'x'.repeat(28_000), msgs: [] } }
  expect(await send([wasmExecute(dao.proposalModule, proposal)])).toMatchObject({ state: 'succeeded' })
  expect(await send([bankSend(dao.core, '9'.repeat(20), 'ugrant')])).toMatchObject({
    state: 'failed',
    outOfGas: false,
    reason: expect.stringContaining('insufficient funds'),
  })
})

test('a refusal in estimation is not final until a later block repeats it', async () => {
  const { pay, proxy } = await connectedMember()
  const blockOf = ({ result }) => Number(result.response.height)
  let powerGainedAt
  let lastBlock
  proxy.rules.rewrite = (call, answer) => {
    if (call.params.path?.endsWith('/Account')) lastBlock = blockOf(answer)
    powerGainedAt ??= lastBlock
    if (isSimulation(call) && lastBlock === powerGainedAt) return queryRefusal(6, 'not registered to vote')
  }
  expect(await pay()).toMatchObject({ state: 'succeeded' })
  expect(proxy.calls('abci_query').filter(isSimulation)).toHaveLength(2)
})

test('a member can propose straight after creating the DAO', async () => {
  const { member, send } = await connectedMember()
  const dao = await createMembersDao(member, chain.codeIds)
  const proposal = { propose: { title: 'T', description: '', msgs: [] } }
  expect(await send([wasmExecute(dao.proposalModule, proposal)])).toMatchObject({ state: 'succeeded' })
})

test('what would fail, or cannot be encoded, is rejected before the wallet is asked', async () => {
  const { member, send, wallet } = await connectedMember()
  const rejection = (reason) => ({
    state: 'rejected',
    declined: false,
    reason: expect.stringMatching(reason),
  })
  expect(await send([bankSend(member.address, '9'.repeat(20), 'ugrant')])).toEqual(
    rejection(/insufficient funds$/),
  )
  expect(await send([{ custom: { mint: {} } }])).toEqual(rejection(/^custom is not a message/))
  expect(await send([])).toEqual(rejection(/at least one message/))
  expect(wallet.signRequests).toEqual([])
})

test('an account that never held tokens is told so', async () => {
  const { pay } = await connectedMember()
  createFakeWallet(await chain.newAccount([]), {}, 'leap').install()
  const outcome = await pay({ account: await walletNamed('leap').connect() })
  expect(outcome).toMatchObject({
    state: 'rejected',
    reason: expect.stringContaining('has never held tokens'),
  })
})

test('a transaction waits for the sequence of one that is still on its way', async () => {
  const { pay, paid } = await connectedMember()
  let second
  const first = await pay({ onStage: (stage) => stage === 'confirming' && (second = pay()) })
  expect([first.state, (await second).state]).toEqual(['succeeded', 'succeeded'])
  expect(await paid()).toBe('10')
})

test('a fee that the node finds too low is raised to what it asks, with one more signature', async () => {
  const { pay, paid, wallet } = await connectedMember()
  const stages: string[] = []
  const cheap = { ...chain.config, gasPrice: '0.01ucosm' }
  expect(await pay({ chain: cheap, onStage: (stage) => stages.push(stage) })).toMatchObject({
    state: 'succeeded',
  })
  expect(stages).toContain('raisingFee')
  expect([await paid(), wallet.signRequests.length]).toEqual(['5', 2])

  const refused = await pay({ chain: { ...cheap, gasPrice: '0.0001ucosm' } })
  expect(refused).toMatchObject({ state: 'rejected', reason: expect.stringContaining('insufficient fee') })
  expect(wallet.signRequests).toHaveLength(3)
})

test('spending the whole balance is stopped before the wallet, and the preview counts the fee', async () => {
  const { member, send, wallet, rpc } = await connectedMember()
  const spending = (amount: string) => [bankSend(chain.membersDao.proposalModule, amount, 'ucosm')]
  const { state, shortfall } = await send(spending('10000000000'))
  expect([state, shortfall.short, wallet.signRequests]).toEqual(['rejected', shortfall.fee.amount, []])

  const preview = (amount) => previewFee({ chain: chain.config, rpc }, member.address, spending(amount))
  expect((await preview('10000000000')).shortfall).toEqual(shortfall)
  expect((await preview('9999000000')).shortfall).toBeUndefined()
})

test('an account number with its top bit set is signed exactly', async () => {
  const accountNumber = 2n ** 63n + 12_345n
  const rewrite = ({ params }, { result }) => {
    if (!params.path?.endsWith('/Account')) return
    const answer = QueryAccountResponse.decode(fromBase64(result.response.value))
    answer.account.value = BaseAccount.encode({
      ...BaseAccount.decode(answer.account.value),
      accountNumber,
    }).finish()
    result.response.value = toBase64(QueryAccountResponse.encode(answer).finish())
  }
  for (const aminoOnly of [false, true]) {
    const { pay, wallet } = await connectedMember({ aminoOnly }, { rewrite })
    await pay()
    expect(wallet.accountNumbers).toEqual([String(accountNumber)])
  }
})
