import { join } from 'node:path'
import { chromium } from 'playwright-core'
import { buildApp } from '../src/cli/buildApp'
import { PROJECT_DIR } from '../src/cli/paths'
import { requireBuiltContracts } from '../src/cli/realChain/builtContracts'
import { startSeededWasmd } from '../src/cli/realChain/startSeededWasmd'
import { runCommand } from '../src/cli/runCommand'
import { serveApp } from '../src/cli/serveApp'
import { seedQuarter } from '../src/devnet/seed/seedQuarter'
import { chromiumPath } from '../tests/support/prerequisites'

// `npm run screenshots`: the manual's pictures, taken on a seeded wasmd.
runCommand(async () => {
  if (!chromiumPath) throw new Error('This needs Chromium: put it on the PATH or set CHROMIUM.')
  const appDir = join(PROJECT_DIR, 'dist')
  const [{ seed, stop }] = await Promise.all([startSeededWasmd(requireBuiltContracts()), buildApp(appDir)])
  const { config, dao } = await seedQuarter(seed.config, requireBuiltContracts())
  const server = await serveApp(appDir, { chains: [config] })
  const browser = await chromium.launch({
    executablePath: chromiumPath,
    args: [
      '--disable-background-networking',
      '--disable-gpu',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
    ],
  })
  const page = await browser.newPage({ viewport: { width: 1200, height: 600 } })
  page.setDefaultTimeout(120_000)
  const home = `#/${config.chainId}/dao/${dao.core}`
  await page.goto(server.url + home)
  await page.getByLabel('Account', { exact: true }).selectOption({ label: 'Member 1' })
  await page.locator('[data-account]').waitFor()

  const pictures = [
    { name: 'proposals', route: home, ready: '[data-needs-vote]' },
    { name: 'vote', route: `${home}/proposals/A8`, ready: '[data-history=changed]' },
    { name: 'treasury', route: `${home}/treasury`, ready: '[data-collection]' },
    { name: 'members', route: `${home}/members`, ready: 'text=Voted in', isDark: true },
    { name: 'rules', route: `${home}/rules`, ready: 'text=Quorum', isDark: true },
    { name: 'control', route: `${home}/control`, ready: '[data-power]' },
    {
      name: 'rehearsal',
      route: `#/${config.chainId}/dao/${seed.membersDao.core}/proposals/A6`,
      ready: '[data-rehearsal=confirmed]',
      height: 760,
    },
    { name: 'inbox', route: '#/inbox', ready: '[data-inbox=claim]' },
  ]
  for (const { name, route, ready, isDark, height = 1400 } of pictures) {
    await page.emulateMedia({ colorScheme: isDark ? 'dark' : 'light' })
    await page.setViewportSize({ width: 1200, height: name === 'inbox' ? 1000 : 600 })
    await page.goto(server.url + route)
    await page.locator(ready).first().waitFor()
    await page.locator('[aria-busy=true], [data-verdict=checking]').first().waitFor({ state: 'detached' })
    const clip = { x: 0, y: 0, width: 1200, height }
    await page.screenshot({ path: join(PROJECT_DIR, 'docs/pictures', `${name}.png`), fullPage: true, clip })
  }
  await Promise.all([browser.close(), server.stop(), stop()])
})
