import { deflateSync } from 'node:zlib'
import type { Locator } from 'playwright-core'
import { type Figure, median, medians } from './figures'
import { mixedMessages } from './proposals'
import type { Stage } from './stage'
import { untilIdle } from './untilIdle'

const KEYS = Array(10).fill(['7', 'Backspace']).flat()

export async function measureKeystroke(stage: Stage): Promise<Figure[]> {
  const { core, group } = stage.membersDao
  const editor = (await stage.serve()) + stage.daoRoute(core, '/proposals/new')
  const type = (count: number) => () =>
    stage.withPage(async (page) => {
      const home = { version: 1, chainId: stage.config.chainId, dao: core }
      const draft = { ...home, title: 'Payments', description: '', msgs: mixedMessages(count, group) }
      await page.goto(`${editor}?draft=${deflateSync(JSON.stringify(draft)).toString('base64url')}`)
      const cards = page.locator('article[data-action]')
      await cards
        .nth(count - 1)
        .getByRole('textbox')
        .first()
        .waitFor()
      await page.waitForLoadState('networkidle')
      await untilIdle()
      return {
        amount: await keystrokeMs(cards.first().getByLabel('Amount')),
        title: await keystrokeMs(page.getByLabel('Title')),
      }
    })
  const [one, hundred] = await medians(type(1), type(100))
  return ['amount', 'title'].flatMap((field) => [
    { label: `A keystroke in the ${field}, 1 action`, value: one[field], unit: 'ms' },
    { label: '  100 actions', value: hundred[field], unit: 'ms', atMost: 50 },
    { label: '  slower by', value: hundred[field] / one[field], unit: 'times' },
  ])
}

/** The median time from a key going down to the end of the frame that shows it. */
async function keystrokeMs(box: Locator): Promise<number> {
  await box.press('End')
  await box.evaluate((input) =>
    input.addEventListener('keydown', ({ timeStamp }) => {
      window.keystroke = new Promise(requestAnimationFrame).then(() =>
        scheduler.postTask(() => performance.now() - timeStamp, { priority: 'user-blocking' }),
      )
    }),
  )
  const page = box.page()
  const times = []
  for (const key of KEYS) {
    // About the pace of a fast typist.
    await page.waitForTimeout(80)
    await page.keyboard.press(key)
    times.push(await page.evaluate(() => window.keystroke))
  }
  return median(times)
}
