import { useRecoilValue } from 'recoil'
import type { CosmosMsg } from '../../core/cosmos/cosmosMsg'
import { errorMessage } from '../../core/cosmos/errorMessage'
import { proposalAdapterOf } from '../../core/daos/registry'
import { messagesOf } from '../../core/daos/secondOpinion'
import { connectionAtom } from '../../state/connection'
import type { ReviewState } from '../../state/review/ReviewState'
import { useFreshReview } from './useReview'
import { useRequests } from './useRun'
import type { Lists } from './Verdicts'

export type ReviewedList = { msgs: CosmosMsg[] } & Pick<ReviewState, 'review' | 'failure'>

/** `reread` gives a draft's lists on the chain as it is now, and rejects where it cannot. */
export type Rereadable = Lists & { reread?(): Promise<CosmosMsg[][]> }

/** Gives a function that reads the lists and their reviews from the node again. It never rejects. */
export function useReread({ lists, module, proposal, reread }: Rereadable): () => Promise<ReviewedList[]> {
  const { rpc } = useRecoilValue(connectionAtom)
  const requestOf = useRequests(module, proposal)
  const freshReview = useFreshReview()

  async function readLists() {
    if (!module || !proposal) return reread?.() ?? lists
    const found = await proposalAdapterOf(module).queryProposal(rpc, module, proposal.id)
    if (!found) throw new Error(`The node has no proposal ${module.prefix}${proposal.id}`)
    return lists.length === 1 ? [found.msgs] : messagesOf(found)
  }
  const review = async (msgs: CosmosMsg[]) => ({
    msgs,
    ...(msgs.length > 0 && (await freshReview(requestOf(msgs)))),
  })

  return () =>
    readLists().then(
      (found) => Promise.all(found.map(review)),
      (error: unknown) => lists.map((msgs) => ({ msgs, failure: errorMessage(error) })),
    )
}
