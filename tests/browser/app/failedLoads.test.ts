import { expect, test } from 'vitest'
import { describeInBrowser, openApp } from '../../support/browser'
import { testChain } from '../../support/testChain'
import { accessibilityFaults } from '../support/accessibility'
import { addAction, box, button, cards, daoRoute } from '../support/member'

const { config, membersDao } = await testChain()
const inDao = (rest) => daoRoute(config.chainId, membersDao.core, rest)

/** Opens a route with one of the app's scripts out of reach, as after a dropped connection or a new deployment. */
const openWithout = (script, route) =>
  openApp({ chains: [config] }, route, {
    prepare: (page) => page.route(`**/assets/${script}-*.js`, (request) => request.abort()),
  })

async function expectFailure(page) {
  await page.getByRole('alert').getByText('could not be loaded').waitFor()
  expect(await accessibilityFaults(page)).toEqual([])
}

async function tryAgain(page) {
  await page.unrouteAll()
  await button(page, 'Try again').click()
}

describeInBrowser('what fails to load', () => {
  test.each([
    ['GalleryPage', '#/gallery', 'Action gallery'],
    ['CreateDaoPage', `#/${config.chainId}/create`, 'Create a DAO'],
    ['DaoPage', inDao(''), 'Builders Guild'],
  ])('%s says so under a heading, and can be tried again', async (script, route, name) => {
    const page = await openWithout(script, route)
    await expectFailure(page)
    await tryAgain(page)
    await page.getByRole('heading', { level: 1, name }).waitFor()
  })

  test.each([
    ['AddChainForm', 'Add a chain', 'Chain id'],
    ['OwnNodeForm', 'Use your own node', 'RPC URL'],
  ])('%s leaves the rest of the start page', async (script, summary, field) => {
    const page = await openWithout(script, '#/')
    await page.getByText(summary).click()
    await expectFailure(page)
    await page.getByRole('link', { name: 'Builders Guild' }).waitFor()

    await Promise.all([page.waitForEvent('load'), tryAgain(page)])
    await page.getByText(summary).click()
    await box(page, field).waitFor()
  })

  test('trying the importer again keeps the draft', async () => {
    const page = await openWithout('ImportPanel', inDao('/proposals/new'))
    await addAction(page, 'Spend', { Amount: '12' })
    await page.getByRole('button', { name: 'Import payments' }).click()
    await expectFailure(page)
    await box(page, 'Title').fill('Typed last')

    await Promise.all([page.waitForEvent('load'), tryAgain(page)])
    await expect.poll(() => box(page, 'Title').inputValue()).toBe('Typed last')
    expect(await box(cards(page), 'Amount').inputValue()).toBe('12')
  })

  test('a shipped chain’s settings say so under a heading', async () => {
    await expectFailure(await openWithout('chain-juno-1', '#/juno-1/inspect'))
  })

  test('a wrong config.json says so under a heading', async () => {
    const page = await openApp({ chains: 'none' })
    await page.getByRole('alert').getByText('config.json').waitFor()
    expect(await accessibilityFaults(page)).toEqual([])
  })

  test('a wrong config.json is refused with the field that is wrong', async () => {
    const { config } = await testChain()
    const page = await openApp({ chains: [{ ...config, gasPrice: 'cheap' }] })
    expect(await page.getByRole('alert').innerText()).toContain('chains[0].gasPrice')
  })
})
