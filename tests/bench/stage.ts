import { join } from 'node:path'
import { DirectSecp256k1HdWallet } from '@cosmjs/proto-signing'
import { chromium, type Page } from 'playwright-core'
import { buildApp } from '../../src/cli/buildApp'
import { PROJECT_DIR } from '../../src/cli/paths'
import { serveApp } from '../../src/cli/serveApp'
import { PREFIX } from '../../src/devnet/seed/devChain'
import { connectSigner } from '../../src/devnet/seed/signer'
import { chromiumPath } from '../support/prerequisites'
import { startNode } from '../support/startNode'
import { untilIdle } from './untilIdle'

export type Stage = Awaited<ReturnType<typeof setStage>>

const CHROMIUM_FLAGS = [
  '--disable-background-networking',
  '--disable-gpu',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
]

export const BENCH_DIR = join(PROJECT_DIR, 'node_modules/.cache/bench')

/** The production build, a seeded devnet and a browser. */
export async function setStage() {
  if (!chromiumPath) throw new Error('The benchmark needs Chromium: put it on the PATH or set CHROMIUM.')
  const appDir = join(BENCH_DIR, 'app')
  await buildApp(appDir)
  const { seed, stop } = await startNode('devnet')
  const { chainId, rpc, devAccounts } = seed.config
  const wallet = await DirectSecp256k1HdWallet.fromMnemonic(devAccounts[0].mnemonic, { prefix: PREFIX })
  const launch = (flags: string[] = []) =>
    chromium.launch({ executablePath: chromiumPath, args: [...CHROMIUM_FLAGS, ...flags] })
  const browser = await launch()
  const stops = [stop, () => browser.close()]

  return {
    ...seed,
    appDir,
    rpcUrl: rpc[0],
    member: await connectSigner(rpc[0], wallet),
    daoRoute: (dao: string, rest = '') => `#/${chainId}/dao/${dao}${rest}`,

    /** Serves a site whose config names this node, and gives its URL. */
    async serve(rpcUrl = rpc[0], dir = appDir) {
      const server = await serveApp(dir, { chains: [{ ...seed.config, rpc: [rpcUrl] }] })
      stops.push(server.stop)
      return server.url
    },

    /** A new profile each time, so that nothing is cached. */
    async withPage<Result>(measure: (page: Page) => Promise<Result>, flags: string[] = []): Promise<Result> {
      const own = flags.length > 0 ? await launch(flags) : undefined
      const page = await (own ?? browser).newPage({ viewport: { width: 1280, height: 900 } })
      page.setDefaultTimeout(120_000)
      // Chromium goes on setting up its window for a second of processor time.
      await untilIdle()
      return measure(page).finally(() => (own ?? page).close())
    },

    async stop() {
      for (const stopOne of stops.reverse()) await stopOne()
    },
  }
}
