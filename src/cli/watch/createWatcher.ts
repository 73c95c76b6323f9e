import { queryLatestBlock } from '../../core/chain/blocks'
import type { Client } from '../../core/chain/client'
import { errorMessage } from '../../core/cosmos/errorMessage'
import { lookUpDao } from '../../core/daos/lookUpDao'
import { isUnderWay } from '../../core/daos/proposal'
import type { Dao } from '../../core/daos/types'
import { memoryCache } from '../../core/history/Cache'
import { isCutShort, type ListedProposal, listProposals } from '../../core/history/listProposals'
import { MOST_PROPOSALS } from '../../core/history/syncProposals'
import type { ExecutedProposal } from '../../core/ours/calls'
import { gravestVerdict, liveRequests, REVIEW_AGAIN_MS } from '../../core/review/liveRequests'
import { type ReviewOptions, runReview } from '../../core/review/runReview'
import { createTranslator } from '../../headless/translator'
import { describeNews, type ProposalVerdict } from './describeNews'
import { dueReminder } from './reminders'
import { isStepBack, onlyForward } from './stepsBack'
import { readWatchRecord, type ReportedProposals, type WatchRecord, writeWatchRecord } from './watchRecord'
import { watchChainProposals } from './watchChainProposals'
import { lookAtControl } from './watchControl'
import { WebhookGone } from './webhook'

type Watch = {
  client: Client
  address: string
  /** Watches only this proposal. */
  only?: string
  /** The file that records what has been reported. */
  path: string
  options: ReviewOptions
  /**
   * Reports news. If it throws, the same news is reported again next time. Without `proposal` or
   * `chainProposal`, the news is about control.
   */
  tell(lines: string[], proposal?: string, chainProposal?: string): Promise<void>
}

/** Gives a function that looks at a DAO once, and tells what is new. */
export function createWatcher({
  client: given,
  address,
  only,
  path,
  options,
  tell,
}: Watch): () => Promise<void> {
  const words = createTranslator()
  const cache = memoryCache()
  const reviewedAt = new Map<string, number>()
  let hasNamedCap = false
  let record = readWatchRecord(path)
  let controlReadAt = 0
  const { rpc, seen, beginLook } = onlyForward(given.rpc, record?.seen)
  const client = { ...given, rpc }
  const save = (kept: WatchRecord) => writeWatchRecord(path, { ...kept, seen: seen() })
  const lookAtChainProposals = watchChainProposals({
    client,
    cache,
    words,
    options,
    tell: (lines, id) => tell(lines, undefined, id),
  })
  let ranOutside: ExecutedProposal[] = []

  async function judge(
    dao: Dao,
    { name, module, proposal }: ListedProposal,
    told?: ReportedProposals[string],
  ): Promise<ProposalVerdict | undefined> {
    const requests = liveRequests(dao, module, proposal)
    const isFresh =
      told?.status === proposal.status && Date.now() - (reviewedAt.get(name) ?? 0) < REVIEW_AGAIN_MS
    if (requests.length === 0 || isFresh) return undefined
    // One at a time, so that other DAOs get their turn in the machine between a proposal's options.
    const reviews: ProposalVerdict['reviews'] = []
    for (const request of requests) reviews.push(await runReview(client, request, options))
    const verdict = gravestVerdict(reviews.map((review) => review.verdict))
    // Do not report a verdict that changed only because the node failed to answer.
    return told?.verdict && verdict !== 'risk' && reviews.some(({ unanswered }) => unanswered)
      ? undefined
      : { verdict, reviews }
  }

  return async function look() {
    beginLook()
    await queryLatestBlock(rpc)
    const { dao } = await lookUpDao(client.rpc, address)
    if (!dao) throw new Error(`There is no DAO at ${address} on ${client.chain.chainId}.`)
    const { block, all: listed } = await listProposals(rpc, dao, cache)
    if (!hasNamedCap && isCutShort(listed)) {
      console.error(
        `cw-docket: Docket follows only the newest ${MOST_PROPOSALS} proposals of each module of ${address}.`,
      )
      hasNamedCap = true
    }
    const all = listed.filter(({ name }) => (only ?? name) === name).reverse()
    if (only && all.length === 0) throw new Error(`The DAO at ${address} has no proposal ${only}.`)
    if (!record) {
      // A first run begins with what still waits for a vote or for its execution.
      const past = all.filter(({ proposal }) => !isUnderWay(proposal))
      const told = past.map(
        ({ name, proposal: { startHeight, status } }) => [name, { startHeight, status }] as const,
      )
      record = { proposals: Object.fromEntries(told) }
      save(record)
    }

    for (const entry of all) {
      const { startHeight, status, expiration } = entry.proposal
      const ends = JSON.stringify(expiration)
      const kept = record.proposals[entry.name]
      // A local chain that is started again has other proposals under the same names.
      const told = kept?.startHeight === startHeight && (kept.ends ?? ends) === ends ? kept : undefined
      if (told && isStepBack(told.status, status)) continue
      const judged = await judge(dao, entry, told)
      const { since = block.time, reminded }: Partial<ReportedProposals[string]> =
        told?.status === status ? told : {}
      const next = { startHeight, ends, status, verdict: judged?.verdict ?? told?.verdict, since, reminded }
      const reminder = await dueReminder({ client, words, dao, block }, entry, next)
      const lines = describeNews(words, dao, entry, told, judged, reminder)
      if (lines.length > 0) await tell(lines, entry.name)
      record.proposals[entry.name] = reminder ? { ...next, reminded: true } : next
      if (lines.length > 0) save(record)
      if (judged) reviewedAt.set(entry.name, Date.now())
    }

    save(record)
    if (only) return
    const kept = record
    // The error is thrown at the end, so that news about control is still reported.
    const unread = await lookAtChainProposals({
      dao,
      told: (record.chainProposals ??= {}),
      save: () => save(kept),
      onPassed: (ran) => ranOutside.push(ran),
    }).catch((error: unknown) => {
      if (error instanceof WebhookGone) throw error
      return new Error(`The look at the chain's own proposals failed. ${errorMessage(error)}`)
    })
    // The chain's governance can change a role outside any transaction, which the kept
    // answers would not show.
    const isFresh = ranOutside.length > 0 || Date.now() - controlReadAt >= REVIEW_AGAIN_MS
    const control = await lookAtControl(client, dao, cache, record.control, isFresh, ranOutside)
    if (isFresh) controlReadAt = Date.now()
    if (control.lines.length > 0) await tell(control.lines)
    record.control = control.record
    ranOutside = []
    save(record)
    if (unread) throw unread
  }
}
