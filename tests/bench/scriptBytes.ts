import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import type { Page } from 'playwright-core'
import { noted } from './readable'

/** Kilobytes of gzipped JavaScript that a page under `watchCards` asked for before its cards, and in all. */
export async function scriptKilobytes(page: Page, appDir: string) {
  const readableAt = await noted(page, 'readableAt')
  // A request is listed only once it has ended.
  await page.locator('[aria-busy=true]').first().waitFor({ state: 'detached' })
  await page.locator('[data-verdict]:not([data-verdict=checking])').first().waitFor()
  await page.waitForLoadState('networkidle')
  const requests = await page.evaluate(() =>
    performance.getEntriesByType('resource').map(({ name, startTime }) => ({ name, startTime })),
  )
  const weigh = (before: number) =>
    requests
      .filter(({ name, startTime }) => name.endsWith('.js') && startTime < before)
      .map(({ name }) => gzipSync(readFileSync(join(appDir, new URL(name).pathname))).length / 1000)
      .reduce((sum, size) => sum + size, 0)
  return { beforeCards: weigh(readableAt), inAll: weigh(Infinity) }
}
