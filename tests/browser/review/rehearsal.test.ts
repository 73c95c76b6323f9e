import { expect, test } from 'vitest'
import { actingDao } from '../../support/actingDao'
import { describeInBrowser, openApp } from '../../support/browser'
import { createFixture, VERDICTS } from '../../support/rehearsalFixtures'
import { bankSend, propose, wasmExecute } from '../../support/testChain'
import { accessibilityFaults } from '../support/accessibility'
import { cards, daoRoute, textOf } from '../support/member'

const summary = (page) => page.getByRole('region', { name: 'Summary' })
const settled = (page) => summary(page).locator('[data-verdict]:not([data-verdict=checking])')

describeInBrowser('the rehearsal', async () => {
  const world = await actingDao()
  const { chain, member, other, dao } = world
  const routeOf = (address: string, id: number) =>
    daoRoute(chain.config.chainId, address, `/proposals/A${id}`)

  test('catches the seeded giveaway, and explains the seeded failure', async () => {
    const page = await openApp({ chains: [chain.config] }, routeOf(chain.membersDao.core, 6))
    await page.locator('[data-rehearsal=confirmed]').waitFor()
    expect(await settled(page).getAttribute('data-verdict')).toBe('risk')
    expect(await textOf(summary(page).locator('[data-warning=roleHandedOver]'))).toMatch(
      /We lose “config › owner” of .*wasm1\w+.* to .*wasm1\w{38}/,
    )
    await expect.poll(() => textOf(cards(page).locator('[data-storage]'))).toContain('finished_grants 12 0')
    await cards(page).getByText('not a release that Docket knows').click()
    await cards(page).getByText('1 call').click()
    await page.getByText('What a rehearsal cannot prove').click()
    await cards(page).getByText('grant-escrow 1.0.0').waitFor()
    expect(await accessibilityFaults(page)).toEqual([])

    await page.goto(page.url().replace(/A6$/, 'A2'))
    expect(await textOf(page.locator('[data-failure="0"]'))).toMatch(/failed at action 1.*spendable balance/i)
    expect(await page.getByText('codespace').count()).toBe(0)
  })

  test('catches each fixture and passes its honest version, and fetches no code twice or for a plain payment', async () => {
    const downloads: string[] = []
    const prepare = async (page) =>
      page.on('request', (request) =>
        downloads.push(...(request.postData()?.match(/Query\/Code","data":"\w+/g) ?? [])),
      )
    // A new recipient each time, because the same payment proposed twice is a caution.
    const { address: recipient } = await chain.newAccount()
    const payment = await propose(member, dao, { msgs: [bankSend(recipient, '1', 'ucosm')] })
    const page = await openApp({ chains: [chain.config] }, routeOf(dao.core, payment), { prepare })
    const verdictOf = async (...msgs) => {
      const title = `Proposal ${Math.random()}`
      await page.goto(page.url().replace(/\d+$/, String(await propose(member, dao, { title, msgs }))))
      await page.getByRole('heading', { name: title }).waitFor()
      return settled(page).getAttribute('data-verdict')
    }
    expect(await settled(page).getAttribute('data-verdict')).toBe('clear')
    expect([downloads, page.workers(), await page.locator('[data-rehearsal]').count()]).toEqual([[], [], 0])

    for (const [name, { verdict, code }] of Object.entries(VERDICTS)) {
      const { harmful, honest } = await createFixture(name, world)
      expect(await verdictOf(honest), name).toBe('clear')
      expect(await verdictOf(harmful), name).toBe(verdict)
      await summary(page).locator(`[data-warning=${code}], [data-gap=${code}]`).waitFor()
    }

    const token = await world.newToken()
    const add = [{ addr: other.address, weight: 0 }]
    await verdictOf(
      wasmExecute(token, { transfer: { recipient: other.address, amount: '5' } }),
      wasmExecute(dao.group, { update_members: { add, remove: [] } }),
    )
    await page.reload()
    await page.locator('[data-drill=passed]').waitFor()
    expect(downloads).toEqual([...new Set(downloads)])

    const policy = (await page.request.get(page.workers()[0].url())).headers()['content-security-policy']
    expect(policy).toBe("default-src 'none'; script-src 'self' 'wasm-unsafe-eval'")
  })
})
