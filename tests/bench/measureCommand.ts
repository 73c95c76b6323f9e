import { execFile } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { buildLibrary } from '../../build/buildLibrary'
import { PROJECT_DIR } from '../../src/cli/paths'
import { type Figure, medians } from './figures'
import { linkTo, proposeCoinPayment } from './measureColdLink'
import { ORDINARY } from './proposals'
import { BENCH_DIR, type Stage } from './stage'

/** The built command, as the package has it, from its start to its end. */
export async function measureCommand(stage: Stage): Promise<Figure[]> {
  const [built, config] = [join(PROJECT_DIR, 'lib/js'), join(BENCH_DIR, 'config.json')]
  await buildLibrary(built)
  writeFileSync(config, JSON.stringify({ chains: [stage.config] }))
  const review = (proposal) => async () => {
    const link = `https://docket.example/${linkTo(stage, proposal)}`
    const start = performance.now()
    await promisify(execFile)(process.execPath, [join(built, 'cli.js'), 'review', link, '--config', config])
    return { ms: performance.now() - start }
  }
  const [coin, rehearsed] = await medians(review(await proposeCoinPayment(stage)), review(ORDINARY))
  return [
    { label: 'cw-docket review, of a coin payment', value: coin.ms, unit: 'ms', atMost: 1500 },
    { label: '  of a cw20 payment, with its rehearsal', value: rehearsed.ms, unit: 'ms', atMost: 1500 },
  ]
}
