import type { Client } from '../chain/client'
import { stringifyJson } from '../cosmos/json'
import type { Dao } from '../daos/types'
import type { ChainProposal } from '../gov/ChainProposal'
import type { OursOptions } from '../ours/queryOurs'
import { gravestVerdict, REVIEW_AGAIN_MS } from '../review/liveRequests'
import type { Review, ReviewRequest, Verdict } from '../review/Review'
import { queryCandidates, touchOf } from './queryCandidates'

export type TouchingItem = { dao: Dao; proposal: ChainProposal; touch: 'yes' | 'maybe'; verdict: Verdict }

export type DaoTouching = {
  items: TouchingItem[]
  /** True where some of what the DAO controls went unanswered, so that a proposal may be missing. */
  isPartial?: boolean
  /** True where a review lacked an answer. */
  isUnanswered?: boolean
  /** When each proposal that does not touch the DAO was last rehearsed, and from which viewpoint. */
  cleared?: { viewpoint: string; at: Record<string, number> }
}

type Options = Pick<OursOptions, 'cache' | 'added'> & {
  earlier?: DaoTouching
  review(request: ReviewRequest): Promise<Review>
  onProgress(items: TouchingItem[]): void
}

/** The chain's open proposals that touch a DAO, each with its verdict from that DAO's view. */
export async function queryTouching(
  client: Client,
  dao: Dao,
  open: ChainProposal[],
  { earlier, review, onProgress, ...options }: Options,
): Promise<DaoTouching> {
  const { candidates, seenBy } = await queryCandidates(client, dao, open, options)
  const { isPartial } = seenBy
  const known = new Map(earlier?.items.map((item) => [item.proposal.id, item]))
  const viewpoint = stringifyJson(seenBy)
  const clearedAt = { ...(earlier?.cleared?.viewpoint === viewpoint && earlier.cleared.at) }
  const items = new Map<string, TouchingItem>()
  let isUnanswered = false
  // If this look was incomplete, keep the proposals that an earlier look found.
  for (const proposal of isPartial ? open : []) {
    const item = known.get(proposal.id)
    if (item) items.set(proposal.id, { ...item, proposal })
  }
  for (const { proposal, touch } of candidates)
    if (touch === 'yes') items.set(proposal.id, { dao, proposal, touch, verdict: 'checking' })

  for (const candidate of candidates) {
    const { proposal, request } = candidate
    const old = known.get(proposal.id)
    if (!items.has(proposal.id) && Date.now() - (clearedAt[proposal.id] ?? 0) < REVIEW_AGAIN_MS) continue
    onProgress([...items.values()])
    const found = await review(request)
    const touch = touchOf(candidate, found)
    const verdict = found.unanswered && old ? gravestVerdict([found.verdict, old.verdict]) : found.verdict
    isUnanswered ||= Boolean(found.unanswered)
    if (touch !== 'no') items.set(proposal.id, { dao, proposal, touch, verdict })
    else if (!found.unanswered) clearedAt[proposal.id] = Date.now()
    else if (old) items.set(proposal.id, { ...old, proposal })
  }
  return { items: [...items.values()], isPartial, isUnanswered, cleared: { viewpoint, at: clearedAt } }
}
