import { distinctBy } from '../cosmos/distinctBy'
import type { Client } from '../chain/client'
import type { ChainConfig } from '../chain/config'
import { collectGaps, type Gap } from '../chain/gaps'
import { isAddress } from '../cosmos/address'
import type { TokenRef } from '../cosmos/token'
import { observed, type RehearsalRun, type Progress, type RehearsalState } from '../fork/Rehearsal'
import type { Catalogue } from '../read/Catalogue'
import { allSteps, type MsgNode } from '../read/MsgNode'
import { readProposal } from '../read/readProposal'
import { readTree } from '../read/readTree'
import { queryDealtWith } from './accounting/queryDealtWith'
import { findGaps } from './findGaps'
import { asSeenByDao } from './gov/asSeenByDao'
import { queryFacts } from './queryFacts'
import { contractSteps, inOrder } from './rehearsed/contractSteps'
import { needsRehearsal } from './rehearsed/needsRehearsal'
import { withObserved } from './rehearsed/observedChanges'
import { onlyLater, rehearsalWarnings, tokensOf } from './rehearsed/rehearsalWarnings'
import { type Facts, mayStillRun, type Review, type ReviewRequest } from './Review'
import { simulateRun } from './simulation/simulateRun'
import { relationOf } from './relationOf'
import { verdictOf } from './verdict'
import { findWarnings } from './warnings/findWarnings'
import { gravestFirst, type PluggedChecks } from './warnings/WarningCheck'

export type ReviewOptions = {
  catalogue: Catalogue
  /** The actions for a list that runs on another chain. */
  catalogueOf?(chain: ChainConfig): Catalogue
  /** The accounts, on other chains, whose packets led to this list. */
  sentBy?: { chainId: string; address: string }[]
  plugged?: PluggedChecks
  /** The addresses in the reader's own book, which a recipient may imitate. */
  namedInBooks?: string[]
  /** Gets what is known so far, with the verdict `checking`. The first call needs no node. */
  onProgress?(review: Review): void
  /** Ends a rehearsal that nobody waits for any more. The review then rejects. */
  signal?: AbortSignal
}

/**
 * Learns all it can about a list of messages. What it cannot learn is a gap, and never taken
 * for nothing found.
 */
export async function runReview(
  client: Client,
  request: ReviewRequest,
  options: ReviewOptions,
): Promise<Review> {
  const { catalogue, plugged, namedInBooks, onProgress, signal } = options
  const { msgs, sender } = request
  // Read the steps without look-ups first, so that the simulation can run in parallel with the full reading.
  const plainTree = await readTree({ msgs, sender, where: { kind: 'here' } })
  const plain = { ...statedFacts(client.chain, request, plainTree), namedInBooks }
  // The checks run once for each set of facts, and not again for each step of the rehearsal.
  let soFar = onProgress && conclude(plain, plugged)
  let running: RehearsalState | undefined
  const report = () => soFar && onProgress?.({ ...soFar, rehearsal: running, verdict: 'checking' })
  report()

  const { rpc, fetchFact, gaps } = collectGaps(client.rpc)
  const node = { ...client, rpc }
  const ask = (facts: Facts, drift?: RehearsalRun['drift'], mentioned?: TokenRef[]) =>
    sender === ''
      ? facts
      : queryFacts(node, fetchFact, facts, { wantsAllVoters: Boolean(plugged), drift, mentioned })

  const startRehearsal = async () => {
    const showProgress = (progress: Progress) => {
      running = { status: 'running', progress }
      report()
    }
    showProgress('fetching')
    // Identical calls share one answer, so this does not run a second simulation.
    const simulation = mayStillRun(request.stage) && !request.keyless ? simulateRun(rpc, request) : undefined
    const dealtWith = queryDealtWith(fetchFact, request)
    const { rehearse } = await import('../fork/rehearse')
    return rehearse(client, request, { simulation, dealtWith, signal, onProgress: showProgress })
  }
  const gather = async () => {
    const [tree, known] = await Promise.all([readProposal(node, request, catalogue, fetchFact), ask(plain)])
    const steps = allSteps(tree)
    // An action may reveal messages that the plain steps lacked, so fetch the facts again.
    // Earlier answers are reused.
    const facts = {
      ...(steps.length > plain.steps.length ? await ask({ ...plain, steps }) : known),
      tree,
      gaps,
    }
    if (running && onProgress) {
      soFar = conclude(facts, plugged)
      report()
    }
    return facts
  }
  const [rehearsal, stated] = await Promise.all([
    needsRehearsal(plain) ? startRehearsal() : undefined,
    gather(),
  ])

  const finish = async (facts: Facts, later: Later = []) => {
    const atHome = conclude(facts, plugged, later)
    if (!reachesAbroad(facts)) return atHome
    onProgress?.({ ...atHome, verdict: 'checking' })
    const { queryAbroad, withAbroad } = await import('../abroad')
    const abroad = await queryAbroad(node, facts, options, runReview)
    const runs = later.map((run) => ({ ...run, facts: { ...run.facts, abroad } }))
    return withAbroad(conclude({ ...facts, abroad }, plugged, runs), abroad)
  }
  const seen = observed(rehearsal)
  if (!seen || request.stage.name === 'dropped') return finish({ ...stated, rehearsal })
  const mentioned = tokensOf(seen.findings).filter(({ denom }) => !stated.tokens.has(denom))
  const factsOf = async (run: RehearsalRun) => {
    const sent = await contractSteps(run, seen, stated.steps)
    const isAsStated = !seen.spans && sent.length === 0 && !run.drift?.length && mentioned.length === 0
    const facts = isAsStated
      ? stated
      : await ask({ ...plain, spans: seen.spans, steps: inOrder(stated.steps, sent) }, run.drift, mentioned)
    return withObserved({ ...facts, tree: stated.tree, gaps, rehearsal }, run)
  }
  const [facts, later] = await Promise.all([
    factsOf(seen.now),
    Promise.all(seen.later.map(async (run) => ({ at: run.block.time, facts: await factsOf(run) }))),
  ])
  // If the node contradicts the run, also check the messages by themselves, so that the run
  // cannot lift their warnings.
  return finish(facts, seen.disagreement ? [{ facts: stated }, ...later] : later)
}

/** Whether the list would send a packet, or fails where it tries to. */
function reachesAbroad({ simulation }: Facts): boolean {
  if (simulation?.outcome === 'fails') return /channel|client/.test(simulation.reason)
  const spans = simulation?.outcome === 'succeeds' ? simulation.spans : []
  return spans.some(({ events }) => events.some(({ type }) => type === 'send_packet'))
}

/** What the messages and the config say by themselves. */
export function statedFacts(chain: ChainConfig, request: ReviewRequest, tree: MsgNode[]): Facts {
  const { dao = request.seenBy?.dao } = request
  const sender = request.seenBy?.dao.address ?? request.sender
  const modules = (dao ? [dao.votingModule, ...dao.proposalModules] : []).map(({ address }) => address)
  const configured = chain.assets.map(({ denom }) => denom).filter((denom) => isAddress(denom))
  return {
    ...request,
    ...(request.seenBy && { dao, sender }),
    tree,
    steps: allSteps(tree),
    gaps: [],
    block: { height: 0, time: Date.now() },
    changes: [],
    tokens: new Map(),
    supplies: {},
    verifiedSymbols: chain.assets.map(({ symbol }) => symbol),
    codeIds: chain.codeIds ?? {},
    knownAddresses: [sender, ...modules, ...chain.daos, ...configured].filter(Boolean),
    ownContracts: modules,
    tokenContracts: configured,
    missingContracts: [],
  }
}

/** The facts at each time of execution at which the rehearsal went differently. */
type Later = { at?: number; facts: Facts }[]

export function conclude(known: Facts, plugged?: PluggedChecks, later: Later = []): Review {
  const lacking = [...known.gaps, ...findGaps(known)]
  const facts = { ...known, gaps: lacking, unanswered: lacking.some(({ unanswered }) => unanswered) }
  const { warnings, gaps: unchecked } = findWarnings(facts, plugged)
  for (const run of later)
    warnings.push(...onlyLater(warnings, findWarnings(run.facts, plugged).warnings, run.at))
  warnings.push(...rehearsalWarnings(facts, warnings))
  const placed = warnings.map((warning) => {
    const standing = relationOf(facts, warning)
    return standing ? { ...warning, standing } : warning
  })
  const found = {
    ...facts,
    ...asSeenByDao(facts, gravestFirst(placed)),
    gaps: distinct([...lacking, ...unchecked]),
  }
  return { ...found, tokens: Object.fromEntries(facts.tokens), verdict: verdictOf(found) }
}

function distinct(gaps: Gap[]): Gap[] {
  return distinctBy(gaps, ({ code, subject, path }) => JSON.stringify([code, subject, path]))
}
