import type { Page } from 'playwright-core'
import { stopClocks } from './stopClocks'

/**
 * Call it before the page loads, with `watchCards`. Requests to the node are held until the page has nothing left to
 * do, and are then answered all at once. Each such wave is one sequential round trip, however fast the machine is.
 */
export async function answerInWaves(
  page: Page,
  until: 'readableAt' | 'judgedAt' = 'readableAt',
): Promise<void> {
  await stopClocks(page)
  await page.addInitScript((until) => {
    window.until = until
    const send = window.fetch
    const held = []
    window.waves = []
    window.fetch = (url, init) =>
      init?.method === 'POST' && !window[window.until]
        ? new Promise((resolve) => held.push({ url, body: init.body, headers: init.headers, resolve }))
        : send(url, init)

    void (async () => {
      while (!window[window.until] || held.length > 0) {
        for (let turn = 0; turn < 3; turn++) await new Promise((idle) => requestIdleCallback(idle))
        const wave = held.splice(0)
        if (wave.length === 0) continue
        const isNeeded = !window[window.until]
        const texts = await Promise.all(
          wave.map(async ({ url, ...init }) => (await send(url, { ...init, method: 'POST' })).text()),
        )
        if (isNeeded) window.waves.push(wave.map(({ body }, index) => [body, texts[index]]))
        wave.forEach(({ resolve }, index) => resolve(new Response(texts[index])))
      }
    })()
  }, until)
}

/** The calls of each wave before the cards were readable, or the verdict was there, with their results. */
export async function wavesOf(page: Page) {
  await page.waitForFunction(() => window[window.until])
  const waves: string[][][] = await page.evaluate(() => window.waves)
  return waves.map((wave) =>
    wave.flatMap(([request, response]) => {
      const answers = [JSON.parse(response)].flat()
      return [JSON.parse(request)]
        .flat()
        .map((call) => ({ ...answers.find(({ id }) => id === call.id), ...call }))
    }),
  )
}
