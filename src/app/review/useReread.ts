import type { CosmosMsg } from '../../core/cosmos/cosmosMsg'
import { errorMessage } from '../../core/cosmos/errorMessage'
import { messagesOf } from '../../core/daos/secondOpinion'
import type { ReviewedList } from '../../core/review/findObstacle'
import { proposalSelector, proposingTermsSelector } from '../../state/daos/proposalSelectors'
import { useOptional } from '../../state/useOptional'
import { useFresh } from '../../state/useRefresh'
import { useFreshReview } from './useReview'
import { useRequests } from './useRun'
import type { Lists } from './Verdicts'

/** `reread` gives a draft's lists on the chain as it is now, and rejects where it cannot. */
export type Rereadable = Lists & { reread?(): Promise<CosmosMsg[][]> }

/**
 * Gives the lists that are on screen, and a function that reads and reviews them again. That never rejects.
 */
export function useReread({ lists, module, proposal, reread }: Rereadable) {
  const fresh = useFresh()
  const requestOf = useRequests(module, proposal)
  const freshReview = useFreshReview()
  const terms = module && !proposal ? proposingTermsSelector(module) : undefined
  const deposit = useOptional(terms)?.deposit
  const onScreen = toSigned(lists, { deposit, status: proposal?.status })

  async function readSigned() {
    if (!module || !proposal) {
      const [found, termsNow] = await Promise.all([reread?.() ?? lists, terms && fresh(terms)])
      return toSigned(found, { deposit: termsNow?.deposit })
    }
    const found = await fresh(proposalSelector({ module, id: proposal.id }))
    if (!found) throw new Error(`The node has no proposal ${module.prefix}${proposal.id}`)
    return toSigned(lists.length === 1 ? [found.msgs] : messagesOf(found), { status: found.status })
  }

  const review = async (one: ReviewedList): Promise<ReviewedList> =>
    one.msgs.length > 0 ? { ...one, ...(await freshReview(requestOf(one.msgs))) } : one

  const readAgain = () =>
    readSigned()
      .then((all) => Promise.all(all.map(review)))
      .catch((error: unknown) => onScreen.map((one) => ({ ...one, failure: errorMessage(error) })))
  return { onScreen, readAgain }
}

/** What holds for the whole proposal goes with its first list, so that it is said once. */
function toSigned(lists: CosmosMsg[][], whole: Partial<ReviewedList>): ReviewedList[] {
  return lists.map((msgs, list) => (list === 0 ? { ...whole, msgs } : { msgs }))
}
