import type { Page } from 'playwright-core'
import type { countCalls } from '../../bench/countCalls'

/** Moves the clock of a page on which `page.clock.install` was called, so that a test need not really wait. */
export function heldClock(page: Page, calls: ReturnType<typeof countCalls>) {
  /** Lets the page load, and then holds its clock, but for the timers of a few milliseconds that any work needs. */
  async function hold(loaded: Promise<unknown>) {
    await calls.untilQuiet(loaded, 1_000)
    await page.clock.pauseAt((await page.evaluate(() => Date.now())) + 1_000)
    await run(0)
    calls.take()
  }

  /** Moves the page's clock on by `seconds`, and lets each answer arrive before it goes further. */
  async function run(seconds: number) {
    for (let step = 0; step <= seconds * 2; step++) {
      await page.clock.runFor(step === 0 ? 10 : 500)
      while (await calls.untilAnswered()) await page.clock.runFor(10)
    }
  }

  return { hold, run }
}
