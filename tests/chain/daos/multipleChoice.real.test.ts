import { expect, test } from 'vitest'
import { leadingChoice, requirements } from '../../../src/core/daos/requirements'
import { bankSend, createMembersDao } from '../../support/testChain'
import { grantsOf, openDao, rpc, send } from './drive'
import { A_WEEK, behind, chain, depositOf, multipleChoice, weighted, withModules } from './fixtures'

const accounts = await chain.newAccounts(3)
const [ann, bob, cat] = accounts
const payee = await chain.newAccount([])
const guarded = await behind('dao-pre-propose-multiple', {
  deposit_info: depositOf({ native: 'ugrant' }, '7', 'never'),
})
const veto = {
  vetoer: cat.address,
  timelock_duration: A_WEEK,
  early_execute: false,
  veto_before_passed: false,
}
const { core } = await createMembersDao(ann, chain.codeIds, {
  members: weighted(accounts, [2, 1, 1]),
  treasury: [{ denom: 'ugrant', amount: '1000' }],
  ...withModules(await multipleChoice(), await multipleChoice(guarded), await multipleChoice({ veto })),
})
const [direct, withDeposit, vetoable] = (await openDao(core)).modules

const paying = (amount) => ({
  title: `Pay ${amount}`,
  description: 'Why not',
  msgs: [bankSend(payee.address, amount, 'ugrant')],
})
const options = [paying('5'), paying('9'), paying('5000')]

test('only the winning option runs, and there is no winner while the vote is open', async () => {
  const id = await withDeposit.propose(ann, { options })
  await withDeposit.vote(ann, id, '1', 'The middle way')
  const open = await withDeposit.read(id)
  expect(open).toMatchObject({ status: 'open', options, msgs: [], winner: undefined })
  expect(open.votes).toEqual({ 0: '0', 1: '2', 2: '0', 3: '0' })
  expect(requirements(open, false)).toMatchObject([{ kind: 'quorum', power: 2n, base: 4n, met: true }])

  await withDeposit.vote(bob, id, '0')
  await withDeposit.vote(cat, id, '1')
  expect(await withDeposit.read(id)).toMatchObject({ status: 'passed', winner: 1, msgs: options[1].msgs })
  expect((await withDeposit.adapter.queryBallots(rpc, withDeposit.module, id)).items).toContainEqual({
    voter: ann.address,
    choice: '1',
    power: '2',
    rationale: 'The middle way',
  })

  await withDeposit.execute(cat, id)
  expect(await grantsOf(payee.address)).toBe(9n)
  expect(await grantsOf(core)).toBe(1000n - 9n + 7n)
  await expect.poll(() => withDeposit.execution(id)).toMatchObject({ failure: undefined })
})

test.each([
  ['a tie', ['0', '1', '1'], undefined],
  ['none of the above', ['3', '3', '0'], '3'],
])('%s is rejected, with no winner', async (_name, choices, leader) => {
  const id = await direct.propose(ann, { options })
  await Promise.all(choices.map((choice, voter) => direct.vote(accounts[voter], id, choice)))
  const proposal = await direct.read(id)
  expect(proposal).toMatchObject({ status: 'rejected', closable: true, winner: undefined, msgs: [] })
  expect(leadingChoice(proposal.votes)).toBe(leader)
  await direct.close(bob, id)
  expect(await direct.read(id)).toMatchObject({ status: 'closed', closable: false })
})

test('a failed execution is found, though its event is spelled differently', async () => {
  const id = await direct.propose(ann, { options })
  await Promise.all([direct.vote(ann, id, '2'), direct.vote(bob, id, '2')])
  await direct.execute(ann, id)
  expect(await direct.read(id)).toMatchObject({ status: 'execution_failed', winner: 2 })
  await expect.poll(async () => (await direct.execution(id))?.failure).toMatch(/codespace/)
})

test('a winner is known during its timelock, and can be vetoed', async () => {
  const id = await vetoable.propose(ann, { options })
  await Promise.all([vetoable.vote(ann, id, '0'), vetoable.vote(bob, id, '0')])
  expect(await vetoable.read(id)).toMatchObject({
    status: 'veto_timelock',
    winner: 0,
    veto: { vetoer: cat.address },
  })
  await send(cat, vetoable.adapter.vetoMsg(vetoable.module, id))
  expect(await vetoable.read(id)).toMatchObject({ status: 'vetoed', msgs: [] })
})

test('twenty options that the size estimate lets through are stored', async () => {
  const many = Array.from({ length: 20 }, (_, index) => paying(String(index + 1)))
  const content = { title: 'Full', description: '', msgs: [], options: many }
  const room = (await direct.terms()).maxBytes - direct.adapter.storedBytes(content)
  const id = await direct.propose(ann, { ...content, description: 'x'.repeat(room) })
  expect((await direct.read(id)).options).toEqual(many)
  await expect(direct.propose(ann, { ...content, description: 'x'.repeat(room + 2500) })).rejects.toThrow(
    /bytes/,
  )
})
