import type { Page } from 'playwright-core'

/** Call it before the page loads, so that what the page asks of its node does not depend on the machine's speed. */
export async function stopClocks(page: Page): Promise<void> {
  await page.addInitScript(() => {
    // A hidden tab does not poll for blocks.
    Object.defineProperty(document, 'hidden', { value: true })
    // Nor do the app's deadlines pass.
    const later = window.setTimeout
    window.setTimeout = (task, ms, ...rest) => (ms >= 3000 ? 0 : later(task, ms, ...rest))
  })
}
