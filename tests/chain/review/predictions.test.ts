import fc from 'fast-check'
import { expect, test } from 'vitest'
import { proposalAdapterOf } from '../../../src/core/daos/registry'
import { bothCoins } from '../../../src/devnet/seed/devChain'
import { msgSend } from '../../../src/devnet/seed/messages'
import {
  bankSend,
  createMembersDao,
  createToken,
  instantiate,
  msgExecute,
  toBinary,
  transact,
  wasmExecute,
} from '../../support/testChain'
import { chain, enact, review, rpc, runnerOf } from './setup'

const PROPOSALS = 50
const DENOMS = ['ucosm', 'ugrant']
const FUNDS = '1000000'

async function createWorld() {
  const member = await chain.newAccount()
  const payees = (await chain.newAccounts(2, [])).map(({ address }) => address)
  const proposal = { close_proposal_on_execution_failure: true }
  const dao = await createMembersDao(member, chain.codeIds, { treasury: bothCoins(FUNDS), proposal })
  const sub = await createMembersDao(member, chain.codeIds, {
    treasury: bothCoins(FUNDS),
    core: { admin: dao.core },
  })
  const proxy = await instantiate(member, {
    codeId: await chain.codeId('npm:cw1-whitelist'),
    label: 'Proxy',
    msg: { admins: [dao.core], mutable: false },
  })
  const balances = [dao.core, sub.core, proxy, member.address].map((address) => ({ address, amount: FUNDS }))
  const tokens = [
    await createToken(member, chain.codeIds, { balances, owner: dao.core }),
    await createToken(member, chain.codeIds, { balances }),
  ]
  const allowance = { increase_allowance: { spender: dao.core, amount: FUNDS } }
  await transact(member, [msgSend(member, proxy, bothCoins(FUNDS)), msgExecute(member, tokens[0], allowance)])
  return { member, payees, dao, sub: sub.core, proxy, tokens }
}

function arbitraryMessages({ member, payees, dao, sub, proxy, tokens }) {
  const amount = fc
    .oneof(
      { weight: 14, arbitrary: fc.integer({ min: 1, max: 9_000 }) },
      { weight: 1, arbitrary: fc.constant(9e9) },
    )
    .map(String)
  const parts = fc.record({
    to: fc.constantFrom(...payees, dao.core, sub, proxy),
    denom: fc.constantFrom(...DENOMS),
    token: fc.constantFrom(...tokens),
    amount,
  })
  const payment = fc.oneof(
    parts.map(({ to, amount, denom }) => bankSend(to, amount, denom)),
    parts.map(({ to, amount, token }) => wasmExecute(token, { transfer: { recipient: to, amount } })),
  )
  const inner = fc.array(payment, { minLength: 1, maxLength: 3 })
  const others = [
    ({ denom, amount }) => ({ bank: { burn: { amount: [{ denom, amount }] } } }),
    ({ token, amount }) => wasmExecute(token, { burn: { amount } }),
    // Only the first token lets the DAO mint, or has given it an allowance.
    ({ token, to, amount }) => wasmExecute(token, { mint: { recipient: to, amount } }),
    ({ to, amount }) =>
      wasmExecute(tokens[0], { transfer_from: { owner: member.address, recipient: to, amount } }),
    ({ token, amount }) => wasmExecute(token, { send: { contract: sub, amount, msg: toBinary({}) } }),
  ]
  const message = fc.oneof(
    payment,
    fc.tuple(fc.constantFrom(...others), parts).map(([make, values]) => make(values)),
    inner.map((msgs) => wasmExecute(sub, { execute_admin_msgs: { msgs } })),
    fc
      .tuple(inner, parts)
      .map(([msgs, { denom, amount }]) => wasmExecute(proxy, { execute: { msgs } }, [{ denom, amount }])),
  )
  return fc.array(message, { minLength: 1, maxLength: 5 })
}

/** Read with a stock client. The member's native coins are left out, because they pay the fees. */
async function readBalances({ member, payees, dao, sub, proxy, tokens }) {
  const holders = [dao.core, sub, proxy, ...payees]
  const native = holders.flatMap((address) =>
    DENOMS.map(async (denom) => [
      `${address} ${denom}`,
      (await chain.client.getBalance(address, denom)).amount,
    ]),
  )
  const cw20 = [...holders, member.address].flatMap((address) =>
    tokens.map(async (token) => [
      `${address} ${token}`,
      (await chain.client.queryContractSmart(token, { balance: { address } })).balance,
    ]),
  )
  return Object.fromEntries(await Promise.all([...native, ...cw20]))
}

const deltasOf = ({ effects }) =>
  Object.fromEntries(
    (effects?.balances ?? []).map(({ address, token, delta }) => [`${address} ${token.denom}`, delta]),
  )

test(
  `the outcome and the balance changes of ${PROPOSALS} random proposals are the predicted ones`,
  { timeout: 600_000 },
  async () => {
    const world = await createWorld()
    const runner = await runnerOf(world.dao.core)
    const outcomes = { succeeds: 0, fails: 0 }
    let before = await readBalances(world)

    for (const msgs of fc.sample(arbitraryMessages(world), { seed: 5, numRuns: PROPOSALS, unbiased: true })) {
      const predicted = await review(runner, msgs)
      const { id, status } = await enact(world.member, world.dao, msgs)
      const after = await readBalances(world)
      const changed = Object.keys(after).filter((key) => after[key] !== before[key])
      const real = Object.fromEntries(
        changed.map((key) => [key, String(BigInt(after[key]) - BigInt(before[key]))]),
      )

      expect(predicted.simulation.outcome).toBe(status === 'executed' ? 'succeeds' : 'fails')
      expect(deltasOf(predicted)).toEqual(real)
      outcomes[predicted.simulation.outcome]++

      if (status === 'executed') {
        const find = () => proposalAdapterOf(runner.module).queryExecution(rpc, runner.module, id)
        await expect.poll(find).not.toBeNull()
        const { tx, events } = await find()
        const past = await review(runner, msgs, {
          name: 'executed',
          execution: { height: tx.height, events },
        })
        expect(deltasOf(past)).toEqual(real)
        for (const { tokens } of [predicted, past]) {
          for (const [denom, { held }] of Object.entries(tokens))
            expect(held).toBe(before[`${runner.sender} ${denom}`])
        }
        // The real events are shared out as the simulation's were, which lack only the calls that wrap them.
        const payments = (spans) =>
          spans.flatMap((span) => span.events).filter(({ type }) => type === 'transfer').length
        for (const span of past.spans) {
          expect(payments([span])).toBe(payments(predicted.spans.slice(span.from, span.to + 1)))
        }
      }
      before = after
    }
    expect(outcomes.fails).toBeGreaterThanOrEqual(10)
    expect(outcomes.succeeds).toBeGreaterThanOrEqual(20)
  },
)
