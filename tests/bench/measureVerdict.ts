import { buildRelease } from './buildRelease'
import { type Figure, medians } from './figures'
import { coldWaves, linkTo, proposeCoinPayment } from './measureColdLink'
import { ORDINARY } from './proposals'
import { noted, watchCards } from './readable'
import { startSlowNode } from './slowNode'
import type { Stage } from './stage'

const RELEASE = '7eedce1'

/** From a cold link to the verdict, which is what a voter waits for, against an earlier release. */
export async function measureVerdict(stage: Stage): Promise<Figure[]> {
  const releaseDir = buildRelease(RELEASE)
  const node = await startSlowNode(stage.rpcUrl, 100)
  const sites = [await stage.serve(node.url), await stage.serve(node.url, releaseDir)]

  async function compare(label: string, proposal, mostTrips: number): Promise<Figure[]> {
    const timeAt = (site: string) => () =>
      stage.withPage(async (page) => {
        await watchCards(page, proposal)
        await page.goto(site + linkTo(stage, proposal))
        return { ms: await noted(page, 'judgedAt') }
      })
    const [now, before] = await medians(...sites.map(timeAt))
    const trips = await coldWaves(stage, proposal, { until: 'judgedAt' })
    const tripsBefore = await coldWaves(stage, proposal, { until: 'judgedAt', appDir: releaseDir })
    return [
      { label: `${label}: sequential round trips`, value: trips.length, unit: '', atMost: mostTrips },
      { label: `  in release ${RELEASE}`, value: tripsBefore.length, unit: '' },
      { label: '  time, at 100 ms a request', value: now.ms, unit: 'ms', atMost: Math.ceil(before.ms) },
      { label: `  in release ${RELEASE}`, value: before.ms, unit: 'ms' },
    ]
  }

  try {
    return [
      ...(await compare('A coin payment', await proposeCoinPayment(stage), 5)),
      ...(await compare('A rehearsed cw20 payment', ORDINARY, 8)),
    ]
  } finally {
    node.stop()
  }
}
