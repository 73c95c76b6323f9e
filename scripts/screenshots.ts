import { join } from 'node:path'
import { chromium, type Page } from 'playwright-core'
import { buildApp } from '../src/cli/buildApp'
import { PROJECT_DIR } from '../src/cli/paths'
import { requireBuiltContracts } from '../src/cli/realChain/builtContracts'
import { startSeededWasmd } from '../src/cli/realChain/startSeededWasmd'
import { runCommand } from '../src/cli/runCommand'
import { serveApp } from '../src/cli/serveApp'
import { addressOf, DEV_ACCOUNTS, walletOf } from '../src/devnet/seed/devChain'
import { seedPositions } from '../src/devnet/seed/seedPositions'
import { seedQuarter } from '../src/devnet/seed/seedQuarter'
import { chromiumPath } from '../tests/support/prerequisites'

type Picture = {
  /** Its path in `docs`, without the extension. */
  file: string
  route: string
  /** Does what the guide tells its reader to do. */
  act?(page: Page): Promise<void>
  /** A selector that matches once the page shows what the picture is for. */
  ready: string
  /** A selector of the one part to show. Without it, the picture is the top of the page. */
  part?: string
  height?: number
  isDark?: boolean
}

const WIDTH = 1200

function pictures(chain: string, guild: string, fund: string, members: string[]): Picture[] {
  const [ada = '', bruno = '', chen = ''] = members
  const payroll = [
    'name,recipient,amount,token,memo',
    `Ada,${ada},1250.5,COSM,Design in March`,
    `Bruno,${bruno},900,COSM,Support`,
    `Chen,${chen},400,BUILD,Review`,
  ]
  const giveaway = { route: `${guild}/proposals/A6`, ready: '[data-rehearsal=confirmed]' }
  return [
    { file: 'pictures/inbox', route: '#/inbox', ready: '[data-inbox=claim]', height: 800 },
    { file: 'pictures/proposals', route: guild, ready: '[data-needs-vote]', height: 900 },
    { file: 'pictures/vote', route: `${guild}/proposals/A5`, ready: '[data-verdict]', height: 1300 },
    { file: 'proposal', ...giveaway, height: 620 },
    { file: 'pictures/rehearsal', ...giveaway, part: 'article[data-action]' },
    { file: 'pictures/treasury', route: `${fund}/treasury`, ready: '[data-collection]', height: 1400 },
    { file: 'pictures/control', route: `${guild}/control`, ready: '[data-power=allowance]', height: 1000 },
    { file: 'pictures/members', route: `${guild}/members`, ready: 'text=Voted in', isDark: true },
    { file: 'pictures/rules', route: `${guild}/rules`, ready: 'text=Quorum', isDark: true, height: 800 },
    {
      file: 'pictures/import',
      route: `${guild}/proposals/new`,
      async act(page) {
        await page.getByText('Import payments or messages').click()
        await page.getByLabel('Or paste here').fill(payroll.join('\n'))
      },
      ready: 'text=Add 3 payments',
      part: '[aria-label=Import]',
    },
    {
      file: 'pictures/create',
      route: `${chain}/create`,
      act: (page) => page.getByLabel('Name', { exact: true }).fill('Garden Club'),
      ready: 'text=Days to vote',
      height: 1000,
    },
    {
      file: 'pictures/gallery',
      route: '#/gallery',
      act: (page) => page.getByLabel('Find an action').fill('Burn cw20 tokens'),
      ready: 'article[data-action=burnCw20] >> nth=1',
      height: 760,
    },
  ]
}

async function take(page: Page, site: string, picture: Picture): Promise<void> {
  const { file, route, act, ready, part, height = 600, isDark } = picture
  await page.emulateMedia({ colorScheme: isDark ? 'dark' : 'light' })
  // A proposal's row gets its verdict only once it is in view.
  await page.setViewportSize({ width: WIDTH, height: part ? 2000 : height })
  await page.goto(site + route)
  await act?.(page)
  await page.locator(ready).first().waitFor()
  await page.locator('[aria-busy=true], [data-verdict=checking]').first().waitFor({ state: 'detached' })
  await (part ? page.locator(part).first() : page).screenshot({
    path: join(PROJECT_DIR, 'docs', `${file}.png`),
  })
}

// `npm run screenshots`: the manual's pictures, taken on a seeded wasmd.
runCommand(async () => {
  if (!chromiumPath) throw new Error('This needs Chromium: put it on the PATH or set CHROMIUM.')
  const appDir = join(PROJECT_DIR, 'dist')
  const [{ seed, stop }] = await Promise.all([startSeededWasmd(requireBuiltContracts()), buildApp(appDir)])
  await seedPositions(seed)
  const { config, dao } = await seedQuarter(seed.config, requireBuiltContracts())
  const members = await Promise.all(
    DEV_ACCOUNTS.map(async ({ mnemonic }) => addressOf(await walletOf(mnemonic))),
  )
  const server = await serveApp(appDir, { chains: [config] })
  const browser = await chromium.launch({
    executablePath: chromiumPath,
    args: [
      '--disable-background-networking',
      '--disable-gpu',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
    ],
  })
  const page = await browser.newPage()
  page.setDefaultTimeout(60_000)
  const chain = `#/${config.chainId}`
  const [guild, fund] = [`${chain}/dao/${seed.membersDao.core}`, `${chain}/dao/${dao.core}`]
  await page.goto(server.url + guild)
  await page.getByLabel('Account', { exact: true }).selectOption({ label: 'Member 1' })
  await page.locator('[data-account]').waitFor()

  for (const picture of pictures(chain, guild, fund, members)) {
    await take(page, server.url, picture).catch((error: unknown) => {
      console.error(`${picture.file} was not taken.`, error)
      process.exitCode = 1
    })
  }
  await Promise.all([browser.close(), server.stop(), stop()])
})
