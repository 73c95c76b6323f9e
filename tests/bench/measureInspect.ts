import type { CDPSession, Page } from 'playwright-core'
import { type Figure, medians } from './figures'
import { mixedMessages } from './proposals'
import type { Stage } from './stage'
import { untilIdle } from './untilIdle'

const SMALL_HEAP = '--js-flags=--max-old-space-size=512'

export async function measureInspect(stage: Stage): Promise<Figure[]> {
  const inspect = async (count: number, appDir = stage.appDir, flags: string[] = []) => {
    const url = (await stage.serve(stage.rpcUrl, appDir)) + stage.daoRoute(stage.membersDao.core, '/inspect')
    const measure = async (page: Page) => {
      await page.goto(url)
      await page.getByLabel('Messages').waitFor()
      const devtools = await page.context().newCDPSession(page)
      await untilIdle()
      const times = await paste(page, mixedMessages(count, stage.membersDao.group))
      return { ...times, heap: await heapMegabytes(devtools) }
    }
    return () => stage.withPage(measure, flags)
  }
  // The built app of another version, to run in turns with this one.
  const other = process.env.DOCKET_BENCH_AGAINST
  const [many, before] = await medians(await inspect(1000), ...(other ? [await inspect(1000, other)] : []))
  const most = await (await inspect(10_000, stage.appDir, [SMALL_HEAP]))()
  return [
    { label: '1,000 messages, read and reviewed', value: many.allMs, unit: 'ms' },
    { label: '  first cards', value: many.firstMs, unit: 'ms' },
    { label: '  heap', value: many.heap, unit: 'MB', atMost: 50 },
    ...(before
      ? [
          { label: '  the other version', value: before.allMs, unit: 'ms' },
          { label: '  its heap', value: before.heap, unit: 'MB' },
          { label: '  faster by', value: before.allMs / many.allMs, unit: 'times', atLeast: 4 },
        ]
      : []),
    { label: '10,000 messages, with a heap of 512 MB', value: most.allMs, unit: 'ms' },
    { label: '  heap', value: most.heap, unit: 'MB', atMost: 512 },
  ]
}

async function heapMegabytes(devtools: CDPSession): Promise<number> {
  await devtools.send('HeapProfiler.collectGarbage')
  return (await devtools.send('Runtime.getHeapUsage')).usedSize / 1e6
}

/** The time from the text's arrival in the box until the first cards are painted, and until the review is too. */
function paste(page: Page, msgs: unknown[]) {
  return page.getByLabel('Messages').evaluate(async (box, text) => {
    const start = performance.now()
    Object.getOwnPropertyDescriptor(HTMLTextAreaElement.prototype, 'value').set.call(box, text)
    box.dispatchEvent(new Event('input', { bubbles: true }))
    let firstMs
    for (;;) {
      await new Promise(requestAnimationFrame)
      const hasCards = document.querySelector('article[data-action]')
      const isReviewed = document.querySelector('[data-simulation]')
      const isWaiting = document.querySelector('[aria-busy=true], [data-verdict=checking]')
      await scheduler.postTask(() => undefined, { priority: 'user-blocking' })
      if (hasCards) firstMs ??= performance.now() - start
      if (hasCards && isReviewed && !isWaiting) return { firstMs, allMs: performance.now() - start }
    }
  }, JSON.stringify(msgs))
}
