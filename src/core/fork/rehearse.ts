import type { Client } from '../chain/client'
import { queryEarlierInBlock } from '../chain/earlierInBlock'
import { isQueryError, NodeError, QueryError } from '../chain/errors'
import type { Rpc } from '../chain/rpc/createRpc'
import { errorMessage } from '../cosmos/errorMessage'
import { jsonAt } from '../cosmos/json'
import { proposalAdapterOf } from '../daos/registry'
import { allSteps } from '../read/MsgNode'
import { readTree } from '../read/readTree'
import { statementsOf } from '../review/accounting/statements'
import { mayStillRun, type ReviewRequest } from '../review/Review'
import type { SimulationResult } from '../review/simulation/SimulationResult'
import { simulateRun } from '../review/simulation/simulateRun'
import type { BlockInfo } from '../vm/sdk/context'
import { disagreement, type NodeOutcome } from './compare'
import type { Vote } from './laterBlocks'
import { queryBlock } from './queryBlock'
import { type Finding, observed, type Progress, type Rehearsal } from './Rehearsal'
import { isWholeRun, targetOf } from './run/describeCall'
import { type MessagesToReplay, preludeOf, queryPreludeAtEnd, touchedBy } from './run/replayEarlier'
import { JobLimitError } from './worker/Job'
import { runJob } from './worker/runJob'

type RehearsalOptions = {
  signal?: AbortSignal
  onProgress?(progress: Progress): void
  /** The node's simulation of the same list, where the caller has asked for it anyway. */
  simulation?: Promise<SimulationResult | undefined>
  /**
   * The addresses that the DAO has called or paid before. One that names the DAO as its admin
   * then counts as ours.
   */
  dealtWith?: Promise<string[]>
}

/**
 * Runs a list of messages on a fork of the chain, and checks the run against the node. An executed list is replayed after
 * what came before it in its block. It rejects only when `signal` ends it: any other failure is an `unavailable` rehearsal.
 *
 * @example
 * const rehearsal = await rehearse(client, { msgs, sender: dao.address, dao, module, stage: { name: 'draft' } })
 */
export async function rehearse(
  client: Client,
  request: ReviewRequest,
  options: RehearsalOptions = {},
): Promise<Rehearsal> {
  try {
    return await (mayStillRun(request.stage) ? rehearseLive : replay)(client, request, options)
  } catch (error) {
    options.signal?.throwIfAborted()
    if (error instanceof JobLimitError) return { status: 'unavailable', cause: 'limit', detail: error.limit }
    const isNodes = error instanceof NodeError || error instanceof QueryError
    const cause = isQueryError(error, 'pruned') ? 'pruned' : isNodes ? 'node' : 'error'
    return { status: 'unavailable', cause, detail: errorMessage(error) }
  }
}

async function rehearseLive(
  client: Client,
  request: ReviewRequest,
  options: RehearsalOptions,
): Promise<Rehearsal> {
  const simulation = request.keyless
    ? Promise.resolve(undefined)
    : (options.simulation ?? simulateRun(client.rpc, request))
  const block = await queryBlock(client.rpc)
  const first = await runAndCompare(client, request, options, block, simulation.then(toWitness))
  if (!needsSecondRun(first, request, await simulation.then(toWitness))) return first

  // The node may have simulated on a newer block than the fork's. Simulate again, and fork at that height.
  let height: number | undefined
  const call: Rpc['call'] = async (method, params) => {
    const answer = await client.rpc.call(method, params)
    height = Number(jsonAt(answer, 'response', 'height')) || height
    return answer
  }
  return orElse(first, options, async () => {
    const witness = toWitness(await simulateRun({ ...client.rpc, call }, request))
    if (witness.outcome === 'unchecked') return first
    const followed = await queryBlock(client.rpc, height)
    return runAndCompare(client, request, options, followed, witness, { isSecond: true })
  })
}

/**
 * Whether the fork and the node disagree, or the fork ran out of steps before the end of a
 * list that the node got through.
 */
function needsSecondRun(first: Rehearsal, { msgs }: ReviewRequest, witness: NodeOutcome): boolean {
  const seen = observed(first)
  if (!seen) return false
  const { outcome, actions } = seen.now
  const isCutShort = outcome.name === 'stops' && outcome.cause !== 'relay' && actions.length < msgs.length
  return seen.disagreement !== undefined || (witness.outcome === 'succeeds' && isCutShort)
}

/**
 * Gives the result of `second`, or `first` if the second run fails, so that the first run's
 * findings are kept.
 */
async function orElse(first: Rehearsal, { signal }: RehearsalOptions, second: () => Promise<Rehearsal>) {
  try {
    return await second()
  } catch {
    signal?.throwIfAborted()
    return first
  }
}

async function replay(client: Client, request: ReviewRequest, options: RehearsalOptions): Promise<Rehearsal> {
  const execution = 'execution' in request.stage && request.stage.execution
  if (!execution) return { status: 'unavailable', cause: 'pruned', detail: '' }
  const { height, events, place } = execution
  const witness: NodeOutcome =
    request.stage.name === 'dropped' ? { outcome: 'fails' } : { outcome: 'succeeds', events, isExcerpt: true }
  const [block, earlier] = await Promise.all([
    queryBlock(client.rpc, height),
    place && queryEarlierInBlock(client.rpc, height, place),
  ])
  // Leave out the proposal module: its record is not part of a run, so votes in the same
  // block need no replay.
  const touched = [
    request.sender,
    ...request.msgs.flatMap((msg) => targetOf(msg) ?? []),
    ...touchedBy(events),
  ]
  const addresses = touched.filter((address) => address !== request.module?.address)
  // Leave out the gov module's account: it takes every deposit, and deposits do not affect a
  // proposal's messages.
  const prelude =
    request.keyless === 'governance'
      ? await queryPreludeAtEnd(
          client.rpc,
          execution,
          addresses.filter((one) => one !== request.sender),
        )
      : earlier && preludeOf(earlier, addresses)
  const first = await runAndCompare(client, request, options, block, witness, { prelude })
  if (!needsSecondRun(first, request, witness)) return first
  return orElse(first, options, () =>
    runAndCompare(client, request, options, block, witness, { prelude, isSecond: true }),
  )
}

async function runAndCompare(
  client: Client,
  request: ReviewRequest,
  { signal, onProgress, dealtWith }: RehearsalOptions,
  block: BlockInfo,
  awaited: NodeOutcome | Promise<NodeOutcome>,
  { prelude, isSecond }: { prelude?: MessagesToReplay; isSecond?: boolean } = {},
): Promise<Rehearsal> {
  const { msgs, sender, dao, module, keyless, seenBy } = request
  const isReplay = !mayStillRun(request.stage)
  const height = block.height - Number(isReplay)
  // Build the module's message here, since a plugin's adapter exists only in the page and not in the worker.
  const hook = dao && module && proposalAdapterOf(module).simulationMsg?.(module, dao, msgs)
  const isSure = isSecond && (await awaited).outcome === 'succeeds'
  const script = {
    height,
    block,
    list: { msgs, sender, hook, keyless, goesOnAfter: isSure ? ('failures' as const) : ('stops' as const) },
    dao: seenBy?.dao ?? dao,
    seenBy,
    vote: voteOf(request),
    isReplay,
    prelude,
    deposit: request.deposit,
    mayWait: !isReplay && module !== undefined,
    statements: statementsOf(
      allSteps(await readTree({ msgs, sender, where: { kind: 'here' } })),
      msgs.length,
    ),
    dealtWith: (await dealtWith) ?? [],
    proposedAt: isReplay ? undefined : request.proposedAt,
  }
  const options = { signal, onProgress: (progress: string) => onProgress?.(progress as Progress) }
  const [{ events, ...observation }, witness] = await Promise.all([
    runJob(client, 'observe', script, options),
    awaited,
  ])

  const { now } = observation
  const differs = disagreement(now, events, witness)
  // A failed execution left no changes, so a replay that fails differently has nothing to show.
  if (differs && isReplay && witness.outcome === 'fails') {
    return { status: 'unavailable', cause: 'disagrees', detail: differs.detail }
  }
  const isCompared = witness.outcome !== 'unchecked'
  // If the node finished the list, it does not run for ever: the fork only ran out of its own steps.
  const findings = observation.findings.filter(
    ({ code, at }) => code !== 'neverEnds' || at !== undefined || witness.outcome !== 'succeeds',
  )
  const status = isCompared && isWholeRun(now) && !differs ? 'confirmed' : 'partial'
  const rehearsal = {
    status,
    height,
    isReplay,
    isCompared,
    ...(keyless && !isCompared && { isKeyless: true as const }),
    ...observation,
    findings,
    ...(differs && { disagreement: differs }),
  } as const
  const failure = (code: string): Finding[] =>
    now.outcome.name === 'fails'
      ? [{ code, severity: 'danger', position: now.outcome.position, params: { reason: now.outcome.reason } }]
      : []
  if (!isCompared) return { ...rehearsal, findings: [...findings, ...failure('failsOnFork')] }
  if (!isReplay || witness.outcome !== 'fails') return rehearsal
  // A failed execution was rolled back, so show its calls without their changes.
  const actions = now.actions.map(({ call }) => ({ call, changes: [] }))
  return { ...rehearsal, findings: failure('failedExecution'), now: { ...now, actions } }
}

function toWitness(result: SimulationResult | undefined): NodeOutcome {
  if (result?.outcome !== 'succeeds') return result ?? { outcome: 'unchecked' }
  return { outcome: 'succeeds', events: result.spans.flatMap(({ events }) => events) }
}

function voteOf({ stage, module, keyless }: ReviewRequest): Vote | undefined {
  if (stage.name === 'voting') return stage
  if (stage.name === 'draft' && keyless === 'governance') return keyless
  return stage.name === 'draft' && module ? { module: module.address } : undefined
}
