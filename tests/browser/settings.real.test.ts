import { expect, test } from 'vitest'
import { chain, createV1Dao } from '../chain/daos/fixtures'
import { describeInBrowser, openApp } from '../support/browser'
import { createMembersDao } from '../support/testChain'
import {
  addAction,
  box,
  button,
  cardKeys,
  cards,
  clickUntilStatus,
  connectAs,
  daoRoute,
  submit,
  textOf,
} from './support/member'

const configOf = (contract) => chain.client.queryContractSmart(contract, { config: {} })

async function openEditor(member, core) {
  const config = chain.configFor([member], [core])
  const page = await openApp({ chains: [config] }, daoRoute(config.chainId, core, '/proposals/new'))
  await connectAs(page, member)
  await box(page, 'Title').fill('Settings')
  return page
}

describeInBrowser('changing a DAO’s settings', () => {
  test('only what is edited changes: the vetoer and the policy are carried over', async () => {
    const member = await chain.newAccount()
    const veto = {
      vetoer: member.address,
      timelock_duration: { time: 60 },
      early_execute: true,
      veto_before_passed: false,
    }
    const dao = await createMembersDao(member, chain.codeIds, { proposal: { veto }, prePropose: {} })
    const [rules, terms] = [await configOf(dao.proposalModule), await configOf(dao.preProposeModule)]

    const page = await openEditor(member, dao.core)
    await addAction(page, 'Update voting rules', { 'Voting period': '3' })
    const deposit = await addAction(page, 'Update deposit and proposers')
    await box(deposit, 'Deposit').selectOption('token')
    await box(deposit, 'Token').selectOption({ label: 'COSM' })
    await box(deposit, 'Amount').fill('2.5')
    await button(page, 'Preview').click()
    await submit(page)
    await expect.poll(() => cardKeys(page)).toEqual(['proposalConfig', 'proposingTerms'])
    await expect.poll(() => textOf(cards(page).first())).toContain(`Vetoer ${member.address}`)
    await clickUntilStatus(page, 'Vote yes', 'veto_timelock')
    await page.getByRole('button', { name: /^Execute/ }).click()

    await expect
      .poll(() => configOf(dao.proposalModule))
      .toEqual({ ...rules, max_voting_period: { time: 259_200 } })
    const deposit_info = { denom: { native: 'ucosm' }, amount: '2500000', refund_policy: 'only_passed' }
    expect(await configOf(dao.preProposeModule)).toEqual({ ...terms, deposit_info })
  })

  test('Update info starts from the live config of a v1 core', async () => {
    const member = await chain.newAccount()
    const group = {
      cw4_group_code_id: chain.codeIds['cw4-group'],
      initial_members: [{ addr: member.address, weight: 1 }],
    }
    const core = await createV1Dao(member, ['cw4-voting', group])
    const before = await configOf(core)

    const page = await openEditor(member, core)
    await addAction(page, 'Update info', { 'Image URL': 'https://example.org/v1.png' })
    await button(page, 'Preview').click()
    await submit(page)
    await clickUntilStatus(page, 'Vote yes', 'passed')
    await clickUntilStatus(page, 'Execute', 'executed')
    expect(await cardKeys(page)).toEqual(['updateInfo'])
    expect(await configOf(core)).toEqual({ ...before, image_url: 'https://example.org/v1.png' })
  })
})
