import { expect, test } from 'vitest'
import { exampleAddress } from '../../../src/core/cosmos/address'
import { moduleInfo } from '../../../src/devnet/seed/createDao'
import { msgPropose } from '../../../src/devnet/seed/proposals'
import { describeInBrowser, openApp } from '../../support/browser'
import {
  bankSend,
  createMembersDao,
  execute,
  propose,
  testChain,
  toBinary,
  transact,
  vote,
} from '../../support/testChain'
import { box, button, cards, connectAs, daoRoute, textOf } from '../support/member'

const PHONE = { viewport: { width: 360, height: 640 } }

describeInBrowser("a proposal's page", async () => {
  const chain = await testChain()
  const [member, other] = await chain.newAccounts(2)
  const threshold = { threshold_quorum: { threshold: { majority: {} }, quorum: { percent: '0.2' } } }
  const members = [
    { addr: member.address, weight: 75 },
    { addr: other.address, weight: 25 },
  ]
  const dao = await createMembersDao(member, chain.codeIds, { members, proposal: { threshold } })
  const msgs = Array.from({ length: 12 }, (_, seed) =>
    bankSend(exampleAddress('wasm', seed), '1000000', 'ucosm'),
  )
  await vote(other, dao, await propose(member, dao, { msgs }))
  await transact(
    member,
    Array.from({ length: 15 }, () => msgPropose(member, dao, {})),
  )
  const open = (rest: string, options = {}) =>
    openApp(
      { chains: [chain.configFor([{ ...member, name: 'Member one' }], [])] },
      daoRoute(chain.config.chainId, dao.core, rest),
      options,
    )
  const isInWindow = (locator) =>
    locator.evaluate((element) => {
      const { top, bottom } = element.getBoundingClientRect()
      return top >= 0 && bottom <= innerHeight
    })

  test('gives the share of the votes cast beside "Met if it ends now"', async () => {
    const page = await open('/proposals/A1')
    expect(await textOf(page.locator('[data-requirement=threshold]'))).toBe(
      'Threshold: more than half 25 yes of 25 counted (100%) Met if it ends now',
    )
  })

  test('does not warn of going on with a proposal that is finished', async () => {
    const newAdmin = { wasm: { update_admin: { contract_addr: dao.group, admin: other.address } } }
    const id = await propose(member, dao, { msgs: [newAdmin] })
    await vote(member, dao, id)
    await execute(member, dao, id)
    const page = await open(`/proposals/A${id}`)
    expect(await textOf(page.locator('.overview [data-verdict=risk]'))).toContain(
      'This proposal is finished.',
    )
    expect(await textOf(page.getByRole('main'))).not.toMatch(/before you go on|in the rehearsal/i)
  })

  test('keeps the verdict and the way to vote in view on a phone', async () => {
    const page = await open('/proposals/A1', PHONE)
    await connectAs(page, { ...member, name: 'Member one' })
    const verdict = page.getByRole('navigation', { name: 'Verdict and vote' }).locator('[data-verdict]')
    await button(page, 'Vote yes').waitFor()
    for (const top of [0, 900]) {
      await page.evaluate((y) => scrollTo(0, y), top)
      expect([await isInWindow(verdict), await isInWindow(button(page, 'Vote yes'))]).toEqual([true, false])
    }
    await button(page, 'Go to the vote').click()
    await expect.poll(() => isInWindow(button(page, 'Vote yes'))).toBe(true)
    await verdict.click()
    await expect.poll(() => isInWindow(page.locator('.overview [data-verdict]'))).toBe(true)
  })

  test("has room on a phone for the account's name, and for an address in a table", async () => {
    const page = await open('/proposals/A1', PHONE)
    await connectAs(page, { ...member, name: 'Member one' })
    const widthOf = async (locator) => (await locator.boundingBox()).width
    expect(await widthOf(box(page, 'Account'))).toBeGreaterThan(110)
    expect(await widthOf(page.locator('[data-run] td:has(.address)').first())).toBeGreaterThan(250)
  })

  test('goes Back to the row that opened it', async () => {
    const page = await open('', PHONE)
    const row = page.locator('[data-proposal=A3] a')
    await row.click()
    await page.getByRole('heading', { name: 'Tally' }).waitFor()
    await page.goBack()
    await expect.poll(() => isInWindow(row)).toBe(true)
    expect(await row.evaluate((link) => link === document.activeElement && scrollY > 640)).toBe(true)
  })

  test('each Instantiate card shows its own contract, among identical ones and children of the same code and label', async () => {
    const chain = await testChain()
    const member = await chain.newAccount()
    const dao = await createMembersDao(member, chain.codeIds)
    const instantiate = (name, label, msg) => ({
      wasm: { instantiate: { code_id: chain.codeIds[name], label, msg: toBinary(msg), funds: [] } },
    })
    const rules = (time) => ({
      threshold: { absolute_count: { threshold: '1' } },
      max_voting_period: { time },
      only_members_execute: false,
      allow_revoting: false,
      close_proposal_on_execution_failure: true,
      pre_propose_info: { anyone_may_propose: {} },
    })
    const group = {
      cw4_group_code_id: chain.codeIds['cw4-group'],
      initial_members: [{ addr: member.address, weight: 1 }],
    }
    const parent = instantiate('dao-dao-core', 'Parent', {
      name: 'Parent',
      description: '',
      automatically_add_cw20s: true,
      automatically_add_cw721s: true,
      voting_module_instantiate_info: moduleInfo(chain.codeIds, 'dao-voting-cw4', {
        group_contract: { new: group },
      }),
      proposal_modules_instantiate_info: [moduleInfo(chain.codeIds, 'dao-proposal-single', rules(200))],
    })
    const alike = (time) => instantiate('dao-proposal-single', 'dao-proposal-single', rules(time))
    const id = await propose(member, dao, {
      msgs: [alike(100), parent, bankSend(member.address, '1', 'ucosm'), alike(300)],
    })
    await vote(member, dao, id)
    await execute(member, dao, id)

    const page = await openApp(
      { chains: [chain.config] },
      daoRoute(chain.config.chainId, dao.core, `/proposals/A${id}`),
    )
    const created = () =>
      cards(page).locator('.fact', { hasText: 'Created contract' }).locator('.mono').allInnerTexts()
    await expect.poll(created).toHaveLength(3)
    const configs = await Promise.all(
      (await created()).map((address) => chain.client.queryContractSmart(address, { config: {} })),
    )
    expect(configs).toMatchObject([
      { max_voting_period: { time: 100 } },
      { name: 'Parent' },
      { max_voting_period: { time: 300 } },
    ])
  })
})
