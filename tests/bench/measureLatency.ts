import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { build } from 'vite'
import { type Figure, medians } from './figures'
import { coldWaves, linkTo, proposePayments } from './measureColdLink'
import { noted, watchCards } from './readable'
import { startSlowNode } from './slowNode'
import { BENCH_DIR, type Stage } from './stage'

export async function measureLatency(stage: Stage): Promise<Figure[]> {
  const outDir = join(BENCH_DIR, 'baseline')
  const root = fileURLToPath(new URL('baseline', import.meta.url))
  await build({ root, configFile: false, logLevel: 'error', build: { outDir, emptyOutDir: true } })
  const node = await startSlowNode(stage.rpcUrl, 100)
  const [site, baselineSite] = [await stage.serve(node.url), await stage.serve(node.url, outDir)]

  async function compare(tokenCount: number, atLeast?: number): Promise<Figure[]> {
    const proposal = await proposePayments(stage, 30, tokenCount)
    const queries = neededQueries(await coldWaves(stage, proposal))
    const [docket, baseline] = await medians(
      () =>
        stage.withPage(async (page) => {
          await watchCards(page, proposal)
          await page.goto(site + linkTo(stage, proposal))
          return { ms: await noted(page, 'paintedAt') }
        }),
      () =>
        stage.withPage(async (page) => {
          await page.addInitScript((job) => (window.job = job), { rpcUrl: node.url, queries })
          await page.goto(baselineSite)
          return { ms: await noted(page, 'doneAt') }
        }),
    )
    return [
      { label: `30 payments in ${tokenCount} tokens: Docket`, value: docket.ms, unit: 'ms' },
      { label: `  the baseline, ${queries.length} queries`, value: baseline.ms, unit: 'ms' },
      { label: '  faster by', value: baseline.ms / docket.ms, unit: 'times', atLeast },
    ]
  }

  try {
    return [...(await compare(30, 4)), ...(await compare(3))]
  } finally {
    node.stop()
  }
}

const TOKEN_INFO = Buffer.from('{"token_info":{}}').toString('hex')

/**
 * Each query once. The baseline pays neither for Docket's wrong guesses, nor for the votes and the treasury, which
 * travel with the tokens and which no card waits for.
 */
function neededQueries(waves: Awaited<ReturnType<typeof coldWaves>>) {
  const tokens = waves.at(-1).filter(({ params }) => params.data?.endsWith(TOKEN_INFO))
  const answered = [...waves.slice(0, -1).flat(), ...tokens].filter(
    ({ method, result }) => method === 'abci_query' && !result.response.code,
  )
  return [...new Map(answered.map(({ params }) => [params.path + params.data, params])).values()]
}
