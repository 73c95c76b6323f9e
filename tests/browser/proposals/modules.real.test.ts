import { expect, test } from 'vitest'
import { msgPropose } from '../../../src/devnet/seed/proposals'
import { cw20sOf, grantsOf, openDao } from '../../chain/daos/drive'
import {
  A_WEEK,
  behind,
  chain,
  createFlexMultisig,
  depositOf,
  multipleChoice,
  singleChoice,
  weighted,
  withModules,
} from '../../chain/daos/fixtures'
import { describeInBrowser, openApp } from '../../support/browser'
import { bankSend, createMembersDao, createToken, transact, wasmExecute } from '../../support/testChain'
import {
  addAction,
  box,
  button,
  cardKeys,
  clickUntilStatus,
  connectAs,
  daoRoute,
  status,
  submit,
  textOf,
} from '../support/member'

const accounts = await chain.newAccounts(3)
const [ann, bob, outsider] = accounts
const members = weighted(accounts, [2, 1])
const treasury = [{ denom: 'ugrant', amount: '1000' }]

const open = (dao, rest?) =>
  openApp({ chains: [chain.configFor(accounts, [dao])] }, daoRoute(chain.config.chainId, dao, rest))
const region = (page, name) => page.getByRole('region', { name })

describeInBrowser('proposal modules', () => {
  test('an approver’s open inbox shows a new submission', async () => {
    const gate = await behind('dao-pre-propose-approval-single', {
      extension: { approver: outsider.address },
    })
    const dao = await createMembersDao(ann, chain.codeIds, withModules(await singleChoice(gate)))
    await transact(ann, [msgPropose(ann, dao, { title: 'First' })])
    const page = await openApp({ chains: [chain.configFor(accounts, [dao.core])] }, '#/inbox')
    await connectAs(page, outsider)
    await page.getByRole('link', { name: 'First' }).waitFor()
    await transact(ann, [msgPropose(ann, dao, { title: 'Second' })])
    await page.getByRole('link', { name: 'Second' }).waitFor()
  })

  test('a proposal pays its cw20 deposit, is approved, and is then vetoed in its timelock', async () => {
    const token = await createToken(ann, chain.codeIds, {
      balances: [{ address: ann.address, amount: '2500000' }],
    })
    const approval = await behind('dao-pre-propose-approval-single', {
      extension: { approver: outsider.address },
      deposit_info: depositOf({ cw20: token }, '2500000', 'only_passed'),
    })
    const veto = {
      vetoer: outsider.address,
      timelock_duration: A_WEEK,
      early_execute: true,
      veto_before_passed: false,
    }
    const { core } = await createMembersDao(ann, chain.codeIds, {
      members,
      treasury,
      ...withModules(await singleChoice({ ...approval, veto })),
    })

    const page = await open(core, '/proposals/new')
    await box(page, 'Title').fill('Pay Bob')
    await addAction(page, 'Custom message', { Message: JSON.stringify(bankSend(bob.address, '5', 'ugrant')) })
    await button(page, 'Preview').click()
    const says = (text) => page.getByText(text).locator('visible=true').first().waitFor()
    await says(/deposit of 2\.5 TEST.*only if the proposal passes/)
    for (const [account, reason] of [
      [outsider, 'takes voting power'],
      [bob, /cannot pay the deposit: it holds 0 TEST/],
    ]) {
      await connectAs(page, account)
      await says(reason)
      expect(await button(page, 'Sign and submit').isDisabled()).toBe(true)
    }
    await connectAs(page, ann)
    await says('Your account may propose')
    await button(page, 'Sign and submit').click()

    await region(page, 'Awaiting approval').getByText('Pay Bob').click()
    await expect.poll(() => cardKeys(page)).toEqual(['spend'])
    expect(await cw20sOf(token, ann.address)).toBe(0n)
    expect(await button(page, 'Approve').count()).toBe(0)
    await connectAs(page, outsider)
    await button(page, 'Approve').waitFor()
    await button(page, 'Approve').click()
    await page.getByRole('link', { name: 'Pay Bob' }).click()

    await connectAs(page, ann)
    await page.getByLabel('Rationale').fill('He <b>earned</b> it')
    await clickUntilStatus(page, 'Vote yes', 'veto_timelock')
    await region(page, 'Votes').getByText('He <b>earned</b> it').waitFor()
    await page.getByLabel('Rationale').fill('He asked')
    await button(page, 'Save rationale').click()
    await region(page, 'Votes').getByText('He asked').waitFor()
    await page.getByText('may veto it until').waitFor()
    expect(await page.getByRole('button', { name: /^(Veto|Execute)/ }).count()).toBe(0)

    await connectAs(page, outsider)
    await button(page, 'Execute early').waitFor()
    await clickUntilStatus(page, 'Veto', 'vetoed')
    expect(await cw20sOf(token, core)).toBe(2_500_000n)
  })

  test('each option has its cards, and a member executes the winner', async () => {
    const payee = await chain.newAccount([])
    const modules = withModules(await singleChoice(), await multipleChoice({ only_members_execute: true }))
    const { core } = await createMembersDao(ann, chain.codeIds, { members, treasury, ...modules })
    const paying = (title, amount) => ({
      title,
      description: `A **${title}** grant`,
      msgs: [bankSend(payee.address, amount, 'ugrant')],
    })
    await (
      await openDao(core)
    ).modules[1].propose(ann, {
      title: 'Which grant?',
      options: [paying('Small', '11'), paying('Large', '77')],
    })

    const page = await open(core)
    await region(page, 'Multiple-choice proposals in module B')
      .getByRole('link', { name: 'Which grant?' })
      .click()
    await expect.poll(() => textOf(region(page, '1. Small'))).toContain('11 base units of ugrant')
    await expect.poll(() => textOf(region(page, '2. Large'))).toContain('77 base units of ugrant')
    await connectAs(page, bob)
    await button(page, 'Vote for None of the above').click()
    await page.getByText('Your vote: None of the above').waitFor()
    await connectAs(page, ann)
    await button(page, 'Vote for 2. Large').waitFor()
    await clickUntilStatus(page, 'Vote for 2. Large', 'passed')
    await region(page, '2. Large Winner').waitFor()
    expect(await textOf(region(page, 'Tally'))).toContain(
      '1. Small 0 0% 2. Large 2 66.66% None of the above 1 33.33%',
    )

    await connectAs(page, outsider)
    await page.getByText('Only those who had voting power').waitFor()
    expect(await button(page, 'Execute').isDisabled()).toBe(true)
    await connectAs(page, bob)
    await clickUntilStatus(page, 'Execute', 'executed')
    expect(await grantsOf(payee.address)).toBe(77n)
  })

  test('a flex multisig takes a native deposit, and adds a member', async () => {
    const proposal_deposit = { amount: '1500000', denom: { native: 'ucosm' }, refund_failed_proposals: false }
    const { address } = await createFlexMultisig(ann, weighted(accounts, [1, 1]), { proposal_deposit })
    const page = await open(address, '/proposals/new')
    await connectAs(page, ann)
    await box(page, 'Title').fill('A third signer')
    const manage = await addAction(page, 'Manage members')
    await button(manage, 'Add or update a member').click()
    await box(manage, 'Member').fill(outsider.address)
    await box(manage, 'Weight').fill('7')
    await button(page, 'Preview').click()
    await page.getByText('deposit of 1.5 COSM').locator('visible=true').first().waitFor()
    await submit(page, 'singleController')

    await page.getByText('Your vote: Yes').waitFor()
    expect(await status(page)).toBe('open')
    expect((await chain.client.getBalance(address, 'ucosm')).amount).toBe('1500000')
    await connectAs(page, bob)
    await button(page, 'Vote yes').waitFor()
    await clickUntilStatus(page, 'Vote yes', 'passed')
    await clickUntilStatus(page, 'Execute', 'executed', 'singleController')
    await page.getByRole('link', { name: 'Flex multisig' }).click()
    await expect.poll(() => textOf(region(page, 'Members'))).toContain('7 77.77%')
  })

  test('a disabled module says so, and a proposal that waits for revotes says why', async () => {
    const modules = withModules(await singleChoice({ allow_revoting: true }), await singleChoice())
    const { core } = await createMembersDao(ann, chain.codeIds, { members, ...modules })
    const [a, b] = (await openDao(core)).modules
    const disable = wasmExecute(core, {
      update_proposal_modules: { to_add: [], to_disable: [a.module.address] },
    })
    await a.vote(ann, await a.propose(ann, { title: 'Left behind' }), 'yes')
    await b.vote(ann, await b.propose(ann, { msgs: [disable] }), 'yes')
    await b.execute(ann, 1)

    const page = await open(core)
    await region(page, 'Proposals in module A').getByText('Module A is disabled').waitFor()
    await page.getByRole('link', { name: 'Left behind' }).click()
    await page.getByText('nothing is decided until voting ends').waitFor()
    await page.getByText('Module A is disabled').waitFor()
    await connectAs(page, ann)
    await button(page, 'Vote no').click()
    await page.getByText('Your vote: No').waitFor()
    expect((await a.read(1)).votes).toEqual({ yes: '0', no: '2', abstain: '0' })
  })
})
