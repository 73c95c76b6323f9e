import { type Browser, type BrowserContextOptions, chromium, type Page } from 'playwright-core'
import { afterAll, describe, expect, inject, onTestFinished } from 'vitest'
import { serveApp } from '../../src/cli/serveApp'
import { chromiumPath } from './prerequisites'

const FLAGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-gpu',
  '--disable-quic',
  '--disable-sync',
  '--no-first-run',
  // No other name or address resolves, so a stray request fails its test without leaving the machine.
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1',
]

const LOCAL_URL = /^(data:|blob:|about:|(http|ws):\/\/(localhost|127\.0\.0\.1)[:/])/

let browser: Promise<Browser> | undefined

/** A suite that may call `openApp`. Without Chromium it is skipped, and the end of the run says so. */
export function describeInBrowser(name: string, suite: () => void | Promise<void>): void {
  describe.skipIf(!chromiumPath)(name, async () => {
    afterAll(async () => {
      await (await browser)?.close()
      browser = undefined
    })
    await suite()
  })
}

type OpenOptions = BrowserContextOptions & {
  /** Runs before the app loads, to inject a wallet or intercept requests. */
  prepare?: (page: Page) => Promise<unknown>
}

/**
 * Serves the built app with `config` as its config.json, and opens `route` in a new profile. Call it inside a test.
 * The test fails if the page throws, breaks its security policy or asks for anything off this machine.
 * A failure leaves a picture in test-results/.
 *
 * @example const page = await openApp({ chains: [chain.config] }, `#/${chain.config.chainId}/inspect`)
 */
export async function openApp(config: unknown, route = '#/', options: OpenOptions = {}): Promise<Page> {
  const server = await serveApp(inject('appDir'), config)
  onTestFinished(server.stop)
  return openUrl(server.url + route, options)
}

/** As `openApp`, for a site that is already being served. */
export async function openUrl(url: string, options: OpenOptions = {}): Promise<Page> {
  const { prepare, ...contextOptions } = options
  browser ??= chromium.launch({ executablePath: chromiumPath, args: FLAGS })
  const context = await (
    await browser
  ).newContext({ viewport: { width: 1280, height: 900 }, ...contextOptions })
  context.setDefaultTimeout(30_000)

  const problems: string[] = []
  context.on('weberror', (error) => problems.push(`Page error: ${error.error().stack ?? error.error()}`))
  context.on('console', (message) => {
    if (/Content Security Policy/i.test(message.text())) problems.push(message.text())
  })
  context.on('request', (request) => {
    if (!LOCAL_URL.test(request.url())) problems.push(`Request off this machine: ${request.url()}`)
  })

  const page = await context.newPage()
  onTestFinished(async ({ task }) => {
    if (task.result?.state === 'fail' || problems.length > 0) {
      const path = `test-results/${task.file.projectName}-${task.name.replace(/\W+/g, '-').slice(0, 100)}.png`
      // A page that has crashed gives no picture, and that must not hide why the test failed.
      await page.screenshot({ path, fullPage: true }).catch(() => undefined)
    }
    await context.close()
    expect(problems).toEqual([])
  })

  await prepare?.(page)
  await page.goto(url)
  return page
}
