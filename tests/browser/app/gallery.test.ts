import { expect, test } from 'vitest'
import { describeInBrowser, openApp } from '../../support/browser'
import { box, button, textOf } from '../support/member'

describeInBrowser('the gallery', () => {
  test('shows every action as a form and as a card, with no node', async () => {
    const posts = []
    const page = await openApp({ chains: [] }, '#/gallery', {
      prepare: async (opened) =>
        opened.on('request', (request) => request.method() !== 'GET' && posts.push(request.url())),
    })
    const keysOf = (selector, attribute) =>
      page
        .locator(selector)
        .evaluateAll((found, name) => found.map((one) => one.getAttribute(name)), attribute)
    const shown = () => keysOf('[data-exhibit]:visible', 'data-exhibit')

    // Every form and card of the app at once is slow on a busy machine.
    const patient = { timeout: 120_000 }
    await expect
      .poll(shown, patient)
      .toEqual(expect.arrayContaining(['spend', 'custom', 'manageMembers', 'mint']))
    await expect.poll(() => page.locator('[aria-busy]').count(), patient).toBe(0)
    const keys = await shown()
    expect(await keysOf('[data-side=editing] > article', 'data-action')).toEqual(keys)
    expect(await keysOf('[data-side=reading] > .cards > article', 'data-action')).toEqual(keys)
    expect(await page.getByRole('alert').allInnerTexts()).toEqual([])
    await expect.poll(() => keysOf('[data-exhibit]:has(option:text("Loading"))', 'data-exhibit')).toEqual([])

    // Without its token, the amount has no base units. No card may be made of that.
    const instantiate = page.locator('[data-exhibit=instantiate]')
    await button(instantiate, 'Add a coin').click()
    await box(instantiate, 'Amount').last().fill('0.000001')
    await instantiate.getByText('The card appears once the form is complete.').waitFor()

    const spend = page.locator('[data-exhibit=spend]')
    await box(spend, 'Amount').fill('7.5')
    await box(page, 'Find an action').fill('no such thing')
    await page.getByText('No action matches').waitFor()
    await box(page, 'Find an action').fill('SPEND payment')
    await expect.poll(() => textOf(spend.locator('[data-side=reading]'))).toContain('Send 7.5 COSM')
    await box(spend, 'Example').selectOption('Example 3')
    await expect.poll(() => textOf(spend.locator('[data-side=reading]'))).toContain('7 COSM')
    expect(posts).toEqual([])
  })
})
