import type { TxEvent } from '../chain/events'
import type { Gap } from '../chain/gaps'
import type { Coin } from '../cosmos/coin'
import { sameJson } from '../cosmos/json'
import type { Dao } from '../daos/types'
import { accountFor } from '../review/accounting/accountFor'
import { accountFromOutside } from '../review/accounting/accountFromOutside'
import type { Statement } from '../review/accounting/statements'
import type { Viewpoint } from '../review/gov/Viewpoint'
import type { BlockInfo } from '../vm/sdk/context'
import { netChanges } from './changes/values'
import { describeContracts } from './code/describeContracts'
import { ownContracts } from './drill/ownContracts'
import { queryGovernanceAfter } from './drill/queryGovernanceAfter'
import { runDrill } from './drill/runDrill'
import { gatherEvidence, oursAmong } from './evidence/gatherEvidence'
import { compareRuns, type RunWithFindings } from './findings/compareRuns'
import { findEndless, findReplaceable } from './findings/findInRun'
import { Fork } from './Fork'
import { laterBlocks, type Vote, waitingBlocks } from './laterBlocks'
import { examineMigrations } from './migration/examineMigrations'
import { prefetch } from './prefetch'
import type { Observation, Progress } from './Rehearsal'
import { allCalls, isWholeRun } from './run/describeCall'
import { type ListToRun, runList, type ForkRun } from './run/runList'
import { type MessagesToReplay, replayEarlier } from './run/replayEarlier'
import { returnDeposit } from './run/returnDeposit'
import { type JobHost, JobLimitError } from './worker/Job'

/** `block` runs on the state after the block at `height`. */
type RehearsalPlan = {
  height: number
  block: BlockInfo
  list: ListToRun
  dao?: Dao
  /** Set if the list is reviewed from the view of a DAO that does not send it. */
  seenBy?: Viewpoint
  vote?: Vote
  isReplay: boolean
  /** True for a proposal, which can be executed long after it has passed. */
  mayWait: boolean
  prelude?: MessagesToReplay
  deposit?: Coin[]
  /** What each message states, in the order of the messages. */
  statements: Statement[]
  proposedAt?: number
  dealtWith: string[]
}

/** The worker's part of a rehearsal. Its `events` are for comparing with the node's. */
export async function observe(
  host: JobHost,
  script: RehearsalPlan,
): Promise<Observation & { events: TxEvent[] }> {
  const { list, dao, seenBy, isReplay, statements, proposedAt, dealtWith } = script
  const report: (progress: Progress) => void = host.report
  const fork = new Fork(host, script.height)

  report('fetching')
  const gaps: Gap[] = []
  const shared = { fork, list, dao, seenBy, statements, proposedAt, dealtWith, gaps }
  // Start finding our contracts now, so that the same search after the run has most of its state fetched.
  const named = statements.flatMap(({ addresses }) => addresses)
  const warming = oursAmong({ ...shared, gaps: [] }, fork.world(script.block), named).catch(() => undefined)
  await prefetch(fork, list, dao)
  const { world, earlier } = await replayEarlier(fork, fork.world(script.block), script.prelude)
  const start = await returnDeposit(fork, world, list.sender, script.deposit)
  report('running')
  const [forkRun, own] = await Promise.all([
    runList(fork, start, list),
    dao ? ownContracts(fork, start, dao) : new Array<string>(),
    warming,
  ])
  const judge = async (run: ForkRun, block: BlockInfo): Promise<RunWithFindings> => {
    const evidence = await gatherEvidence({ ...shared, deciding: own }, { ...start, block }, run)
    const { findings, accounts } = await (seenBy
      ? accountFromOutside(evidence, seenBy.positions)
      : accountFor(evidence, run === forkRun))
    const ofFinished = findings.filter(({ position = -1 }) => !run.leftOut.includes(position))
    const recorded = { ...run.recorded, ours: accounts }
    return { ...run, recorded, findings: [...findEndless(recorded), ...ofFinished] }
  }

  /** If a later run or the drill reaches a limit, record a gap and keep what the first run found. */
  const withinLimits = <T>(trial: Promise<T>) =>
    trial.catch((error: unknown) => {
      if (!(error instanceof JobLimitError)) throw error
      gaps.push({ code: 'rehearsal_limit', reason: error.limit })
      return undefined
    })

  report('later')
  const isEndless = findEndless(forkRun.recorded).length > 0
  const blocks = isEndless ? [] : await laterBlocks(fork, start, script.vote)
  const waiting = isEndless || !script.mayWait ? [] : waitingBlocks(blocks.at(-1) ?? start.block)
  const tryAt = async (block: BlockInfo): Promise<RunWithFindings> => {
    const run = await runList(fork, { ...start, block }, list)
    // Most lists do the same at any time, and an identical run needs no second accounting.
    const isSame = sameJson({ ...run.recorded, block: null }, { ...forkRun.recorded, block: null })
    const judged = isSame ? { ...run, findings: [] } : await judge(run, block)
    return { ...judged, isWaiting: waiting.includes(block) }
  }
  const now = await judge(forkRun, start.block)
  const tried = await Promise.all([...blocks, ...waiting].map((block) => withinLimits(tryAt(block))))
  const { findings, later } = compareRuns(
    now,
    tried.filter((run) => run !== undefined),
    list.keyless === 'governance',
  )
  const triedBlocks = blocks.filter((_, index) => tried[index])

  const runs = [now, ...later]
  const calls = runs.flatMap(({ recorded }) => recorded.actions.flatMap(({ call }) => allCalls(call)))
  const [{ contracts, codes }, migrations = []] = await Promise.all([
    describeContracts(fork, [start, ...runs.flatMap(({ worlds }) => worlds.slice(-1))], calls),
    withinLimits(examineMigrations(fork, host.rpc, start, forkRun, list.sender)),
  ])
  const standsIn =
    list.keyless && !isReplay && now.recorded.outcome.name === 'succeeds' && isWholeRun(now.recorded)
  const observation = {
    now: now.recorded,
    later: later.map(({ recorded }) => recorded),
    ...(standsIn && { spans: now.eventsByAction.map((events, at) => ({ from: at, to: at, events })) }),
    times: [
      ...new Set([...triedBlocks, ...later.map(({ recorded }) => recorded.block)].map(({ time }) => time)),
    ],
    contracts,
    codes,
    findings,
    ...(migrations.length > 0 && { migrations }),
    ...(gaps.length > 0 && { gaps }),
    events: now.events,
    ...(earlier && { earlier }),
  }
  if (isReplay) return observation

  const ourAddresses = (now.recorded.ours?.contracts ?? []).flatMap((one) =>
    one.isShared ? [] : one.address,
  )
  findings.push(...findReplaceable(now.recorded, contracts, [list.sender, ...own, ...ourAddresses]))
  // Drill after the last run that changes the DAO's own contracts, since any time-delayed
  // code has acted by then.
  const drilled = runs.findLast(
    ({ recorded, worlds }) =>
      (recorded.outcome.name === 'succeeds' || worlds.length === list.msgs.length) &&
      netChanges(recorded).some(({ contract }) => own.includes(contract)),
  )
  const end = drilled?.worlds.at(-1)
  if (!dao || !drilled || !end) return observation

  report('drill')
  const trials = await withinLimits(
    Promise.all(own.map((contract) => fork.state.loadContract(contract))).then(() =>
      Promise.all([
        runDrill(fork, start, end, dao.address, own),
        queryGovernanceAfter(fork, end, dao.address, own),
      ]),
    ),
  )
  if (!trials) return { ...observation, gaps }
  const [drill, governance] = trials
  // A run that skipped a message may not show the real rules afterwards, so they are not reported.
  if (drilled.recorded.outcome.name === 'succeeds') drilled.recorded.governance = governance
  if (drill.name === 'lockout') {
    const { step, reason } = drill
    const position = Math.max(
      ...netChanges(drilled.recorded).map((one) => (own.includes(one.contract) ? one.position : 0)),
    )
    const at = drilled === now ? undefined : end.block.time
    findings.push({ code: 'drillLockout', severity: 'danger', position, params: { step, reason }, at })
  }
  return { ...observation, drill }
}
