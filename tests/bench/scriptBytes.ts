import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import type { Page } from 'playwright-core'

/** Kilobytes of gzipped JavaScript that a page has asked for once it shows its cards and its verdict. */
export async function scriptKilobytes(page: Page, appDir: string) {
  await page.locator('article[data-action]').first().waitFor()
  // A request is listed only once it has ended.
  await page.locator('[aria-busy=true]').first().waitFor({ state: 'detached' })
  await page.locator('[data-verdict]:not([data-verdict=checking])').first().waitFor()
  await page.waitForLoadState('networkidle')
  const urls = await page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name))
  return urls
    .filter((url) => url.endsWith('.js'))
    .map((url) => gzipSync(readFileSync(join(appDir, new URL(url).pathname))).length / 1000)
    .reduce((sum, size) => sum + size, 0)
}
