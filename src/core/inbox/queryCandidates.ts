import type { Client } from '../chain/client'
import type { Dao } from '../daos/types'
import type { ChainProposal } from '../gov/ChainProposal'
import { inBatches } from '../history/inBatches'
import { type OursOptions, queryOurs } from '../ours/queryOurs'
import { govProposalRequest } from '../review/gov/govRequest'
import { mayTouch, touchesDao } from '../review/gov/mayTouch'
import type { Viewpoint } from '../review/gov/Viewpoint'
import { viewpointOf } from '../review/gov/viewpointOf'
import type { Review, ReviewRequest } from '../review/Review'

/** A chain proposal that is worth a rehearsal, with the request to review it as the DAO sees it. */
export type Candidate = { proposal: ChainProposal; request: ReviewRequest; touch: 'yes' | 'maybe' }

/** The chain proposals that may affect a DAO, the certain ones first. Nothing is rehearsed here. */
export async function queryCandidates(
  { rpc, chain }: Client,
  dao: Dao,
  proposals: ChainProposal[],
  options: Pick<OursOptions, 'cache' | 'added'>,
): Promise<{ candidates: Candidate[]; seenBy: Viewpoint }> {
  const ours = await queryOurs(rpc, dao, { ...options, positions: true })
  const seenBy = viewpointOf(dao, ours)
  const found = await inBatches(proposals, async (proposal): Promise<Candidate[]> => {
    // A failure counts as "maybe", so that it does not hide the other proposals. The review
    // retries and names the gap.
    const touch = await mayTouch(rpc, proposal.msgs, seenBy).catch(() => 'maybe' as const)
    if (touch === 'no') return []
    return [{ proposal, touch, request: govProposalRequest(chain.bech32Prefix, proposal, undefined, seenBy) }]
  })
  const candidates = found.flat().sort((a, b) => Number(b.touch === 'yes') - Number(a.touch === 'yes'))
  return { candidates, seenBy }
}

/** Whether a candidate touches the DAO, once it has been reviewed. */
export function touchOf({ touch }: Candidate, review: Review): 'yes' | 'maybe' | 'no' {
  return touch === 'yes' ? touch : touchesDao(review)
}
