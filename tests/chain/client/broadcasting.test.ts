import { expect, test } from 'vitest'
import { queryAllBalances } from '../../../src/core/chain/bank'
import { deliver } from '../../../src/core/chain/signing/deliver'
import { queryContractSmart } from '../../../src/core/chain/wasm'
import { msgSend } from '../../../src/devnet/seed/messages'
import type { Fault } from '../../support/faultProxy'
import { bankSend, createMembersDao, transact, wasmExecute } from '../../support/testChain'
import { chain, connectedMember, indexingOff, isBroadcast, nodeRefusal, rpcTo } from './setup'

function onBroadcasts(...faults: Fault[]) {
  return (calls) => (isBroadcast(calls) ? faults.shift() : undefined)
}

const answerBroadcasts = (code: number, log: string) => (call) =>
  isBroadcast([call]) ? { result: { code, codespace: 'sdk', log } } : undefined

test.each(['dropBefore', 'dropAfter', 'garble', 'hang', 429, 500] as const)(
  'after the fault %s on a broadcast, the same bytes go again and run once',
  async (fault) => {
    const { pay, paid, proxy, wallet } = await connectedMember({}, { fault: onBroadcasts(fault) })
    expect(await pay()).toMatchObject({ state: 'succeeded' })
    const [first, second] = proxy.calls('broadcast_tx_sync')
    // A copy that got through may be in a block before another is due.
    expect((['dropAfter', 'garble'].includes(fault) ? (second ?? first) : second).params).toEqual(
      first.params,
    )
    expect(wallet.signRequests).toHaveLength(1)
    expect(await paid()).toBe('5')
  },
)

test.each([
  [32, 'account sequence mismatch, expected 1, got 0: incorrect account sequence', ['dropAfter']],
  [5, 'spendable balance 0ucosm is smaller than 3000ucosm: insufficient funds', ['dropAfter']],
  [32, 'account sequence mismatch, expected 1, got 0: incorrect account sequence', []],
  [19, '', []],
])('a refusal with code %i that our own copy caused is no rejection (%s, %j)', async (code, log, faults) => {
  const { pay, paid } = await connectedMember(
    {},
    { fault: onBroadcasts(...faults), rewrite: answerBroadcasts(code, log) },
  )
  expect(await pay()).toMatchObject({ state: 'succeeded' })
  expect(await paid()).toBe('5')
})

test.each([[[]], [['dropBefore']]])(
  'a fee that the node keeps refusing is a rejection (faults: %j)',
  async (faults) => {
    const { pay, paid, impatient } = await connectedMember(
      { fee: { amount: '1' } },
      { fault: onBroadcasts(...faults) },
    )
    expect(await pay(impatient())).toMatchObject({
      state: 'rejected',
      declined: false,
      reason: expect.stringContaining('insufficient fee'),
    })
    expect(await paid()).toBe('0')
  },
)

test('a transaction whose sequence another one took is known never to run', async () => {
  const { member, pay, paid, proxy } = await connectedMember()
  proxy.rules.fault = async (calls) => {
    if (isBroadcast(calls))
      await transact(member, [msgSend(member, member.address, [{ denom: 'ucosm', amount: '1' }])])
  }
  expect(await pay()).toMatchObject({ state: 'replaced' })
  expect(await paid()).toBe('0')
})

test.each([
  ['keeps no index', { rewrite: indexingOff }],
  ['forbids look-ups', { fault: ([call]) => (call.method === 'tx' ? 403 : undefined) }],
  ['stops answering them', { fault: ([call]) => (call.method === 'tx' ? 504 : undefined) }],
  ['answers nonsense', { rewrite: (call) => (/tx/.test(call.method) ? { result: { hash: 7 } } : undefined) }],
])('where the node %s, the sequence leads to the outcome', async (_name, rules) => {
  const { pay, paid, wallet, rpc } = await connectedMember({}, rules)
  const { state, tx } = await pay()
  expect(state).toBe('succeeded')
  expect(await chain.client.getTx(tx.hash)).toMatchObject({ height: tx.height, gasUsed: BigInt(tx.gasUsed) })
  expect(wallet.signRequests).toHaveLength(1)
  expect(await paid()).toBe('5')
  expect(rpc.connection().status).toBe('connected')
})

test('with neither an index nor old blocks, the outcome is admitted to be unknown', async () => {
  const rewrite = (call) =>
    call.method === 'block'
      ? nodeRefusal('height 2 is not available, lowest height is 900')
      : indexingOff(call)
  const { pay, impatient } = await connectedMember({}, { rewrite })
  expect(await pay(impatient())).toMatchObject({ state: 'untraceable' })
})

test('bytes that never left are delivered later, through another node, and run once', async () => {
  const { pay, paid, rpc } = await connectedMember(
    {},
    { fault: (calls) => (isBroadcast(calls) ? 'dropBefore' : undefined) },
  )
  let kept
  const outcome = await pay({
    deliver: (signed) => deliver(rpc, (kept = signed), { isFirst: true, timeoutMs: 300 }),
  })
  expect([outcome.state, await paid()]).toEqual(['pending', '0'])
  const later = await Promise.all([1, 2].map(() => deliver(rpcTo([chain.rpcUrl]), kept, { isFirst: false })))
  expect(later).toMatchObject([{ tx: { hash: outcome.hash } }, { tx: { hash: outcome.hash } }])
  expect(await paid()).toBe('5')
})

test.each([1, 2, 3])(
  'with a third of requests faulty, a proposal is made, voted and executed once (seed %i)',
  async (seed) => {
    const { member, send, rpc, proxy, wallet } = await connectedMember(
      {},
      { faultRate: 1 / 3, seed, delayMs: 300 },
    )
    const { core, proposalModule } = await createMembersDao(member, chain.codeIds)
    const steps = [
      bankSend(core, '10', 'ugrant'),
      wasmExecute(proposalModule, {
        propose: { title: 'Pay', description: '', msgs: [bankSend(member.address, '3', 'ugrant')] },
      }),
      wasmExecute(proposalModule, { vote: { proposal_id: 1, vote: 'yes' } }),
      wasmExecute(proposalModule, { execute: { proposal_id: 1 } }),
    ]
    for (const step of steps) expect(await send([step])).toMatchObject({ state: 'succeeded' })

    const { proposals } = await queryContractSmart(rpc, proposalModule, { list_proposals: {} })
    expect(proposals).toMatchObject([{ id: 1, proposal: { status: 'executed', votes: { yes: '1' } } }])
    expect(await queryAllBalances(rpc, core)).toContainEqual({ denom: 'ugrant', amount: '7' })
    expect(wallet.signRequests).toHaveLength(steps.length)
    expect(proxy.injected.length).toBeGreaterThan(3)
  },
)
