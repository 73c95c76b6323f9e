import type { Locator, Page } from 'playwright-core'
import { expect } from 'vitest'

/** What a member does in the app, by the names that they see. */

export const daoRoute = (chainId: string, dao: string, rest = '') => `#/${chainId}/dao/${dao}${rest}`

export const button = (scope: Page | Locator, name: string) =>
  scope.getByRole('button', { name, exact: true })
export const link = (page: Page, name: string) => page.getByRole('link', { name, exact: true })
export const region = (page: Page, name: string) => page.getByRole('region', { name, exact: true })
export const warning = (page: Page, code: string) => page.locator(`[data-warning="${code}"]`)
export const box = (scope: Page | Locator, label: string) => scope.getByLabel(label, { exact: true })

/** The cards on screen, less those nested in another action's, and less the frames of folded runs. */
export const cards = (page: Page) =>
  page.locator('article[data-action]:visible:not([data-run], article:not([data-run]) article)')

export async function connectAs(page: Page, account: { name: string; address: string }) {
  await box(page, 'Account').selectOption({ label: account.name })
  await page.locator(`[data-account="${account.address}"]`).waitFor()
}

/** Adds an action by its label, fills boxes by theirs, and gives the card. */
export async function addAction(page: Page, label: string, values: Record<string, string> = {}) {
  await button(page, 'Add an action').last().click()
  const index = await cards(page).count()
  await page.getByPlaceholder('Search actions').fill(label)
  await page.keyboard.press('Enter')
  const card = cards(page).nth(index)
  await card.getByRole('heading', { name: label, exact: true }).waitFor()
  for (const [name, value] of Object.entries(values)) await box(card, name).fill(value)
  return card
}

export const cardKeys = (page: Page) =>
  cards(page).evaluateAll((articles) => articles.map((article) => article.getAttribute('data-action')))

export const status = (page: Page) => page.locator('[data-status]').first().getAttribute('data-status')

/** Presses a button and waits for what should follow. `risk` is the warning for which it must be overridden first. */
async function press(page: Page, name: string, isDone: () => Promise<boolean>, risk?: string) {
  const override = page.locator('[data-warning=overrideNeeded]')
  if (risk) await consentTo(page, name, risk)
  await (risk ? override.getByRole('button', { name: / anyway$/ }) : button(page, name)).click()
  const hasEnded = async () =>
    (await isDone()) || (name.includes('anyway') || risk ? false : override.isVisible())
  await expect.poll(hasEnded, { timeout: 120_000 }).toBe(true)
  if (!(await isDone())) throw new Error(`"${name}" is held back: ${await textOf(override)}`)
}

export function submit(page: Page, risk?: string) {
  return press(page, 'Sign and submit', async () => /proposals\/[A-Z]+\d+$/.test(page.url()), risk)
}

export function clickUntilStatus(page: Page, name: string, expected: string, risk?: string) {
  return press(page, name, async () => (await status(page)) === expected, risk)
}

export const textOf = async (locator: Locator) => (await locator.innerText()).replace(/\s+/g, ' ')

/** Presses a button that a risk holds back, and consents. The button that goes on is then the caller's to press. */
export async function consentTo(page: Page, name: string, risk: string) {
  await button(page, name).click()
  await page.locator(`[data-warning=overrideNeeded] [data-warning=${risk}]`).first().waitFor()
  await page.getByRole('checkbox', { name: /want to go on/ }).check()
}
