import type { CosmosMsg } from '../../core/cosmos/cosmosMsg'
import { errorMessage } from '../../core/cosmos/errorMessage'
import { messagesOf } from '../../core/daos/secondOpinion'
import type { Signed } from '../../core/review/differences'
import { proposalSelector, proposingTermsSelector } from '../../state/daos/proposalSelectors'
import type { ReviewState } from '../../state/review/ReviewState'
import { useOptional } from '../../state/useOptional'
import { useFresh } from '../../state/useRefresh'
import { useFreshReview } from './useReview'
import { useRequests } from './useRun'
import type { Lists } from './Verdicts'

export type ReviewedList = Signed & Pick<ReviewState, 'review' | 'failure'>

/** `reread` gives a draft's lists on the chain as it is now, and rejects where it cannot. */
export type Rereadable = Lists & { reread?(): Promise<CosmosMsg[][]> }

/** Gives the lists that are on screen, and a function that reads and reviews them again. That never rejects. */
export function useReread({ lists, module, proposal, reread }: Rereadable) {
  const fresh = useFresh()
  const requestOf = useRequests(module, proposal)
  const freshReview = useFreshReview()
  const terms = module && !proposal ? proposingTermsSelector(module) : undefined
  const deposit = useOptional(terms)?.deposit
  const onScreen: ReviewedList[] = lists.map((msgs, list) => (list === 0 ? { msgs, deposit } : { msgs }))

  async function readLists() {
    if (!module || !proposal) return reread?.() ?? lists
    const found = await fresh(proposalSelector({ module, id: proposal.id }))
    if (!found) throw new Error(`The node has no proposal ${module.prefix}${proposal.id}`)
    return lists.length === 1 ? [found.msgs] : messagesOf(found)
  }

  async function read(): Promise<ReviewedList[]> {
    const [found, termsNow] = await Promise.all([readLists(), terms && fresh(terms)])
    return Promise.all(
      found.map(async (msgs, list) => ({
        msgs,
        deposit: list === 0 ? termsNow?.deposit : undefined,
        ...(msgs.length > 0 && (await freshReview(requestOf(msgs)))),
      })),
    )
  }

  const readAgain = () =>
    read().catch((error: unknown) => onScreen.map((one) => ({ ...one, failure: errorMessage(error) })))
  return { onScreen, readAgain }
}
