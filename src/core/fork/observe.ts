import type { TxEvent } from '../chain/events'
import type { Dao } from '../daos/types'
import type { BlockInfo } from '../vm/sdk/context'
import { netChanges } from './changes/values'
import { describeContracts } from './code/describeContracts'
import { ownContracts } from './drill/ownContracts'
import { queryGovernanceAfter } from './drill/queryGovernanceAfter'
import { runDrill } from './drill/runDrill'
import { compareRuns } from './findings/compareRuns'
import { findReplaceable } from './findings/findInRun'
import { Fork } from './Fork'
import { laterBlocks, type Vote } from './laterBlocks'
import { prefetch } from './prefetch'
import type { Observation, Progress } from './Rehearsal'
import { allCalls } from './run/describeCall'
import { type List, perform } from './run/perform'
import { type Prelude, replayEarlier } from './run/replayEarlier'
import type { JobHost } from './worker/Job'

/** `block` runs on the state after the block at `height`. */
export type Script = {
  height: number
  block: BlockInfo
  list: List
  dao?: Dao
  vote?: Vote
  isReplay: boolean
  prelude?: Prelude
}

/** The worker's part of a rehearsal. Its `events` are for comparing with the node's. */
export async function observe(host: JobHost, script: Script): Promise<Observation & { events: TxEvent[] }> {
  const { list, dao, isReplay } = script
  const report: (progress: Progress) => void = host.report
  const fork = new Fork(host, script.height)

  report('fetching')
  await prefetch(fork, list, dao)
  const { world: start, earlier } = await replayEarlier(fork, fork.world(script.block), script.prelude)
  report('running')
  const now = await perform(fork, start, list)

  report('later')
  const isEndless = now.performance.outcome.name === 'stops' && now.performance.outcome.cause === 'steps'
  const blocks = isEndless ? [] : await laterBlocks(fork, start, script.vote)
  const tried = await Promise.all(blocks.map((block) => perform(fork, { ...start, block }, list)))
  const { findings, later } = compareRuns(now, tried, list.sender)

  const runs = [now, ...later]
  const calls = runs.flatMap(({ performance }) => performance.actions.flatMap(({ call }) => allCalls(call)))
  const { contracts, codes } = await describeContracts(
    fork,
    [start, ...runs.flatMap(({ worlds }) => worlds.slice(-1))],
    calls,
  )
  const observation = {
    now: now.performance,
    later: later.map(({ performance }) => performance),
    times: blocks.map(({ time }) => time),
    contracts,
    codes,
    findings,
    events: now.events,
    ...(earlier && { earlier }),
  }
  if (isReplay) return observation

  const own = dao ? await ownContracts(fork, start, dao) : []
  findings.push(...findReplaceable(now.performance, contracts, [list.sender, ...own]))
  // Of the runs that reach the DAO's own contracts, the last is the one in which waiting code has acted.
  const drilled = runs.findLast(
    ({ performance }) =>
      performance.outcome.name === 'succeeds' &&
      netChanges(performance).some(({ contract }) => own.includes(contract)),
  )
  const end = drilled?.worlds.at(-1)
  if (!dao || !drilled || !end) return observation

  report('drill')
  await Promise.all(own.map((contract) => fork.state.loadContract(contract)))
  const [drill, governance] = await Promise.all([
    runDrill(fork, start, end, dao.address, own),
    queryGovernanceAfter(fork, end, dao.address, own),
  ])
  drilled.performance.governance = governance
  if (drill.name === 'lockout') {
    const { step, reason } = drill
    const position = Math.max(
      ...netChanges(drilled.performance).map((one) => (own.includes(one.contract) ? one.position : 0)),
    )
    const at = drilled === now ? undefined : end.block.time
    findings.push({ code: 'drillLockout', severity: 'danger', position, params: { step, reason }, at })
  }
  return { ...observation, drill }
}
