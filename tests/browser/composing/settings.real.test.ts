import { expect, test } from 'vitest'
import { chain, createFlexMultisig, createV1Dao, weighted } from '../../chain/daos/fixtures'
import { passProposal } from '../../support/actingDao'
import { describeInBrowser, openApp } from '../../support/browser'
import { createMembersDao, wasmExecute } from '../../support/testChain'
import { ANA, downloaded } from '../support/drafts'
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
} from '../support/member'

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

  test('a draft that sets a deposit keeps a policy that was changed meanwhile', async () => {
    const member = await chain.newAccount()
    const dao = await createMembersDao(member, chain.codeIds, { prePropose: {} })
    const page = await openEditor(member, dao.core)
    const deposit = await addAction(page, 'Update deposit and proposers')
    await box(deposit, 'Deposit').selectOption('token')
    await box(deposit, 'Token').selectOption({ label: 'COSM' })
    await box(deposit, 'Amount').fill('2.5')
    const drafted = async () => {
      const [{ wasm }] = JSON.parse(await downloaded(page, 'Export draft')).msgs
      return JSON.parse(atob(wasm.execute.msg)).update_config
    }
    await drafted()

    await passProposal(member, dao, [
      wasmExecute(dao.preProposeModule, { update_submission_policy: { denylist_add: [ANA] } }),
    ])
    await page.reload()
    await page.locator('[data-warning=settingsMoved]').waitFor()
    await expect.poll(drafted).toMatchObject({
      deposit_info: { amount: '2500000' },
      submission_policy: { specific: { denylist: [ANA] } },
    })
  })

  test('a multisig’s rules and signers are in sentences', async () => {
    const signers = await chain.newAccounts(2)
    const { address, group } = await createFlexMultisig(signers[0], weighted(signers, [1, 2]))
    const page = await openApp({ chains: [chain.config] }, daoRoute(chain.config.chainId, address, '/rules'))
    await expect
      .poll(() => textOf(page.getByRole('main')))
      .toMatch(/voting power of 2 says yes.*up to 7 days.*Nobody can veto.*Members may propose.*no deposit/)
    await page.getByRole('link', { name: 'Control', exact: true }).click()
    await page.locator(`[data-controlled="${group}"]`).waitFor()
    expect(await textOf(page.locator('[data-power=governance]'))).toMatch(/replace the code/)
    await page.getByRole('link', { name: 'Members', exact: true }).click()
    await expect
      .poll(() => page.locator('[data-member]').first().getAttribute('data-member'))
      .toBe(signers[1].address)
  })
})
