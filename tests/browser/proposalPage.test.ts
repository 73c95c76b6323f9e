import { expect, test } from 'vitest'
import { exampleAddress } from '../../src/core/cosmos/address'
import { msgPropose } from '../../src/devnet/seed/proposals'
import { describeInBrowser, openApp } from '../support/browser'
import { bankSend, createMembersDao, execute, propose, testChain, transact, vote } from '../support/testChain'
import { box, button, connectAs, daoRoute, textOf } from './support/member'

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
})
