import type { Client } from '../../core/chain/client'
import { lookUpDao } from '../../core/daos/lookUpDao'
import { isUnderWay } from '../../core/daos/proposal'
import type { Dao } from '../../core/daos/types'
import { memoryCache } from '../../core/history/Cache'
import { type Listed, listProposals } from '../../core/history/listProposals'
import { gravestVerdict, liveRequests } from '../../core/review/liveRequests'
import { type ReviewOptions, runReview } from '../../core/review/runReview'
import { createTranslator } from '../../headless/translator'
import { describeNews, type Judged } from './describeNews'
import { readTold, type Told, writeTold } from './toldFile'
import { lookAtControl } from './watchControl'

/** A verdict can change with no word from the proposal, as when the treasury is spent. */
const REVIEW_AGAIN_MS = 600_000

type Watch = {
  client: Client
  address: string
  /** Limits it to one proposal. */
  only?: string
  /** The record of what has been said. */
  path: string
  options: ReviewOptions
  /** What it throws for is said again at the next look. News with no `proposal` is about control. */
  tell(lines: string[], proposal?: string): Promise<void>
}

/** Gives a function that looks at a DAO once, and tells what is new. */
export function createWatcher({ client, address, only, path, options, tell }: Watch): () => Promise<void> {
  const words = createTranslator()
  const cache = memoryCache()
  const reviewedAt = new Map<string, number>()
  let record = readTold(path)
  let controlReadAt = 0

  async function judge(
    dao: Dao,
    { name, module, proposal }: Listed,
    told?: Told[string],
  ): Promise<Judged | undefined> {
    const requests = liveRequests(dao, module, proposal)
    const isFresh =
      told?.status === proposal.status && Date.now() - (reviewedAt.get(name) ?? 0) < REVIEW_AGAIN_MS
    if (requests.length === 0 || isFresh) return undefined
    const reviews = await Promise.all(requests.map((request) => runReview(client, request, options)))
    const verdict = gravestVerdict(reviews.map((review) => review.verdict))
    // A node's hiccup is no news about a proposal that already has a verdict.
    return told?.verdict && verdict !== 'risk' && reviews.some(({ unanswered }) => unanswered)
      ? undefined
      : { verdict, reviews }
  }

  return async function look() {
    const { dao } = await lookUpDao(client.rpc, address)
    if (!dao) throw new Error(`There is no DAO at ${address} on ${client.chain.chainId}.`)
    const all = (await listProposals(client.rpc, dao, cache)).all
      .filter(({ name }) => (only ?? name) === name)
      .reverse()
    if (only && all.length === 0) throw new Error(`The DAO at ${address} has no proposal ${only}.`)
    if (!record) {
      // A first run begins with what still waits for a vote or for its execution.
      const past = all.filter(({ proposal }) => !isUnderWay(proposal))
      const told = past.map(
        ({ name, proposal: { startHeight, status } }) => [name, { startHeight, status }] as const,
      )
      record = { proposals: Object.fromEntries(told) }
      writeTold(path, record)
    }

    for (const entry of all) {
      const { startHeight, status } = entry.proposal
      // A local chain that is started again has other proposals under the same names.
      const told =
        record.proposals[entry.name]?.startHeight === startHeight ? record.proposals[entry.name] : undefined
      const judged = await judge(dao, entry, told)
      const lines = describeNews(words, dao, entry, told, judged)
      if (lines.length > 0) {
        await tell(lines, entry.name)
        record.proposals[entry.name] = { startHeight, status, verdict: judged?.verdict ?? told?.verdict }
        writeTold(path, record)
      }
      if (judged) reviewedAt.set(entry.name, Date.now())
    }

    if (only) return
    // The chain's governance can change a role outside any transaction, which the kept answers would not show.
    const isFresh = Date.now() - controlReadAt >= REVIEW_AGAIN_MS
    const control = await lookAtControl(client, dao, cache, record.control, isFresh)
    if (isFresh) controlReadAt = Date.now()
    if (control.lines.length > 0) await tell(control.lines)
    record.control = control.record
    writeTold(path, record)
  }
}
