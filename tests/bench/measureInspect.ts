import type { CDPSession, Page } from 'playwright-core'
import { type Figure, medians } from './figures'
import { mixedMessages } from './proposals'
import type { Stage } from './stage'
import { untilIdle } from './untilIdle'

const BARE_BOX = '<textarea aria-label="Messages" rows="10" cols="90" spellcheck="false"></textarea>'

export async function measureInspect(stage: Stage): Promise<Figure[]> {
  const url = (await stage.serve()) + stage.daoRoute(stage.membersDao.core, '/inspect')
  const inspect = (count: number, indent?: number) => () =>
    stage.withPage(async (page) => {
      await page.goto(url)
      await page.getByLabel('Messages').waitFor()
      const devtools = await page.context().newCDPSession(page)
      const empty = await heapMegabytes(devtools)
      await untilIdle()
      const times = await paste(page, mixedMessages(count, stage.membersDao.group), indent)
      await page.locator('[aria-busy=true]').first().waitFor({ state: 'detached' })
      const heap = await heapMegabytes(devtools)
      return { ...times, heap, growth: heap - empty }
    })
  const bareBox = () =>
    stage.withPage(async (page) => {
      await page.setContent(BARE_BOX)
      return { firstMs: (await paste(page, mixedMessages(1000, stage.membersDao.group), 2, 0)).allMs }
    })
  const [few, many, indented, bare] = await medians(inspect(100), inspect(1000), inspect(1000, 2), bareBox)
  return [
    { label: 'All cards of 100 messages', value: few.allMs, unit: 'ms' },
    { label: 'All cards of 1,000 messages', value: many.allMs, unit: 'ms' },
    { label: '  slower by', value: many.allMs / few.allMs, unit: 'times', atMost: 12 },
    { label: '  more heap by', value: many.growth / few.growth, unit: 'times', atMost: 12 },
    { label: '  heap', value: many.heap, unit: 'MB', atMost: 150 },
    { label: '  first cards', value: many.firstMs, unit: 'ms', atMost: 300 },
    { label: '  first cards, from indented text', value: indented.firstMs, unit: 'ms' },
    { label: '  that text in a page with nothing but a box', value: bare.firstMs, unit: 'ms' },
  ]
}

async function heapMegabytes(devtools: CDPSession): Promise<number> {
  await devtools.send('HeapProfiler.collectGarbage')
  return (await devtools.send('Runtime.getHeapUsage')).usedSize / 1e6
}

/** The time from the text's arrival in the box until the first cards are painted, and until all are. */
function paste(page: Page, msgs: unknown[], indent?: number, count = msgs.length) {
  return page.getByLabel('Messages').evaluate(
    async (box, { text, count }) => {
      const start = performance.now()
      Object.getOwnPropertyDescriptor(HTMLTextAreaElement.prototype, 'value').set.call(box, text)
      box.dispatchEvent(new Event('input', { bubbles: true }))
      let firstMs
      for (;;) {
        await new Promise(requestAnimationFrame)
        const shown = document.querySelectorAll('article[data-action]').length
        await scheduler.postTask(() => undefined, { priority: 'user-blocking' })
        if (shown > 0) firstMs ??= performance.now() - start
        if (shown === count) return { firstMs, allMs: performance.now() - start }
      }
    },
    { text: JSON.stringify(msgs, null, indent), count },
  )
}
