import type { Client } from '../../core/chain/client'
import { readableLog } from '../../core/chain/errors'
import { oneLine } from '../../core/cosmos/invisible'
import type { Dao } from '../../core/daos/types'
import { type ChainProposal, isOpen } from '../../core/gov/ChainProposal'
import { queryChainExecution } from '../../core/gov/queryChainExecution'
import {
  type GovSupport,
  queryChainProposal,
  queryGovSupport,
  queryOpenChainProposals,
} from '../../core/gov/queryChainProposals'
import type { Cache } from '../../core/history/Cache'
import { type Candidate, queryCandidates, touchOf } from '../../core/inbox/queryCandidates'
import type { ExecutedProposal } from '../../core/ours/calls'
import { REVIEW_AGAIN_MS } from '../../core/review/liveRequests'
import type { Translator } from '../../core/review/reviewText'
import { type ReviewOptions, runReview } from '../../core/review/runReview'
import { verdictLines } from './describeNews'
import type { ReportedChainProposals } from './watchRecord'

type Watch = {
  client: Client
  cache: Cache
  words: Translator
  options: ReviewOptions
  tell(lines: string[], id: string): Promise<void>
}

/**
 * `told` is changed in place, and `save` is called after each change. `onPassed` gets each
 * proposal that has run.
 */
type Look = { dao: Dao; told: ReportedChainProposals; save(): void; onPassed(ran: ExecutedProposal): void }

/** Gives a function that tells once what is new about the chain's proposals that touch a DAO. */
export function watchChainProposals({ client, cache, words, options, tell }: Watch) {
  /**
   * When each proposal was last reviewed, by id and status. It includes those that do not touch the DAO, so
   * that they are not rehearsed at each look.
   */
  let judgedAt = new Map<string, number>()
  let support: GovSupport | undefined
  const keyOf = ({ id, status, submittedAt }: ChainProposal) => `${id}/${status}/${submittedAt}`
  const statusOf = (status: string) => words.t(`chainGov.status.${status}`, oneLine(status))
  const statusLine = (now: string, was: string) => `Status: ${statusOf(now)} (was ${statusOf(was)})`
  const say = (dao: Dao, id: string, title: string, news: string[]) =>
    tell(
      [`${oneLine(dao.name)}, chain proposal ${id}: ${oneLine(title)}`, ...news.map((line) => `  ${line}`)],
      id,
    )

  async function judge({ dao, told, save }: Look, candidate: Candidate) {
    const { id, title, status, submittedAt } = candidate.proposal
    const last = told[id]
    const review = await runReview(client, candidate.request, options)
    const touch = touchOf(candidate, review)
    // Do not report a verdict that changed only because the node failed to answer.
    const verdict = last && review.unanswered && review.verdict !== 'risk' ? last.verdict : review.verdict
    if (last || touch !== 'no') {
      const news = [
        ...(last ? [] : [`This ${touch === 'yes' ? 'touches' : 'may touch'} your DAO: ${statusOf(status)}`]),
        ...(verdict === last?.verdict
          ? []
          : verdictLines(words, { verdict: review.verdict, reviews: [review] })),
      ]
      if (news.length > 0) await say(dao, id, title, news)
      told[id] = { submittedAt, title, status: last?.status ?? status, verdict }
      save()
    }
    if (!review.unanswered) judgedAt.set(keyOf(candidate.proposal), Date.now())
  }

  /** Tells of a proposal that has moved on, ended or gone. */
  async function follow({ dao, told, save, onPassed }: Look, id: string, listed?: ChainProposal) {
    const last = told[id]
    const now = listed ?? (await queryChainProposal(client, id))
    if (!last || (now?.submittedAt === last.submittedAt && now.status === last.status)) return
    // A local chain that is started again has other proposals under the same numbers.
    const isSame = now?.submittedAt === last.submittedAt
    if (!now)
      await say(dao, id, last.title, ['Removed: its deposit fell short, or its proposer cancelled it.'])
    if (now && isSame) {
      if (now.status === 'passed') onPassed({ name: `chain proposal ${id}`, msgs: now.msgs })
      await say(dao, id, now.title, [statusLine(now.status, last.status), ...(await whyFailed(now))])
    }
    if (now && isSame && isOpen(now)) last.status = now.status
    else Reflect.deleteProperty(told, id)
    save()
  }

  async function whyFailed(proposal: ChainProposal): Promise<string[]> {
    if (proposal.status !== 'failed') return []
    const reason = proposal.failedReason || (await queryChainExecution(client, proposal))?.failure?.reason
    return reason ? [`Reason: ${oneLine(readableLog(reason), 400)}`] : []
  }

  return async function lookAtChainProposals(look: Look): Promise<void> {
    if (!support && (support = await queryGovSupport(client.rpc)) === 'legacy')
      console.error(
        `cw-docket: ${words.t('chainGov.support.legacy', { replace: { chain: client.chain.chainId } })}`,
      )
    if (support !== 'readable') return
    const open = await queryOpenChainProposals(client)
    for (const id of Object.keys(look.told))
      await follow(
        look,
        id,
        open.find((one) => one.id === id),
      )

    const keys = new Set(open.map(keyOf))
    judgedAt = new Map(
      [...judgedAt].filter(([key, at]) => keys.has(key) && Date.now() - at < REVIEW_AGAIN_MS),
    )
    const due = open.filter((one) => one.msgs.length > 0 && !judgedAt.has(keyOf(one))).reverse()
    if (due.length === 0) return
    const { candidates, seenBy } = await queryCandidates(client, look.dao, due, { cache })
    for (const candidate of candidates) await judge(look, candidate)
    if (seenBy.isPartial) {
      for (const { proposal } of candidates) if (!look.told[proposal.id]) judgedAt.delete(keyOf(proposal))
      throw new Error(
        `Not all that ${look.dao.address} controls could be read, so one that touches it may be missed.`,
      )
    }
    const others = due.filter((one) => !candidates.some(({ proposal }) => proposal === one))
    for (const proposal of others) judgedAt.set(keyOf(proposal), Date.now())
  }
}
