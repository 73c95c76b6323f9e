import i18next from 'i18next'
import { useCallback, useContext, useMemo } from 'react'
import { useTranslation } from 'react-i18next'
import { stringifyJson } from '../../core/cosmos/json'
import type { Review, ReviewRequest } from '../../core/review/Review'
import { keepingKnown } from '../../core/review/verdict'
import { chainReading, type ReadingTools, useReading } from '../../state/chainReading'
import { useAddressBook } from '../../state/names/addressBook'
import { useNaming } from '../../state/names/NamingContext'
import { type ReviewState, toReviewState } from '../../state/review/ReviewState'
import { voterSample } from '../../state/review/voterSample'
import { useAskAgain } from '../../state/useRefresh'
import { PluginStateContext } from '../plugins/pluginContexts'

/** What the reader brings to a review. `key` has the language too, since a plugin's check gives words. */
export type Reviewers = ReturnType<typeof useReviewers>

export function useReviewers() {
  const { reviewers: plugins } = useContext(PluginStateContext)
  const { language } = useTranslation().i18n
  const book = useAddressBook()
  return useMemo(() => {
    const namedInBooks = book.map(({ address }) => address)
    const names = plugins.map(({ name, failure }) => `${name}/${failure}/${language}`)
    return { plugins, namedInBooks, key: [...names, ...namedInBooks].join() }
  }, [plugins, language, book])
}

export async function reviewInPage(
  { rpc, chain, findChain, signal }: ReadingTools,
  { plugins, namedInBooks }: Reviewers,
  request: ReviewRequest,
  onProgress?: (review: Review) => void,
): Promise<Review> {
  const [{ runReview }, { reviewOptions }] = await Promise.all([
    import('../../core/review/runReview'),
    import('../../actions/plugged/reviewOptions'),
  ])
  const options = { ...reviewOptions(chain, plugins, i18next.t), namedInBooks, onProgress, signal }
  return runReview({ rpc, chain, findChain, voterSample }, request, options)
}

const reviewReading = chainReading<Review, [Reviewers, ReviewRequest]>(
  'review',
  async (tools, [reviewers, request], report, earlier) =>
    keepingKnown(await reviewInPage(tools, reviewers, request, report), earlier),
  {
    keyOf: ([{ key }, request]) => key + stringifyJson(request),
    isIncomplete: ({ unanswered }) => Boolean(unanswered),
    isForgotten: true,
  },
)

/**
 * Gives a function that reviews a request again, in a run that starts no sooner than now. The
 * page shows it too.
 */
export function useFreshReview(): (request: ReviewRequest) => Promise<ReviewState> {
  const reviewers = useReviewers()
  const askAgain = useAskAgain()
  return useCallback(
    async (request) => toReviewState(await askAgain<Review>(reviewReading([reviewers, request]))),
    [reviewers, askAgain],
  )
}

/** Reviews messages in the background, and never suspends. Keep the request's identity stable. */
export function useReview(request: ReviewRequest): ReviewState {
  const reviewers = useReviewers()
  const reading = useReading(useMemo(() => reviewReading([reviewers, request]), [reviewers, request]))
  const isWaiting = request.stage.name === 'executed' && request.stage.execution === undefined
  const { vouched } = useNaming()
  return useMemo(() => {
    const state = toReviewState(reading)
    if (!state.review) return state
    const { warnings, verdict } = state.review
    // Hide the "unverified" note for tokens that this reader has accepted. The review itself
    // does not know them.
    const isAccepted = ({ code, params }: Review['warnings'][number]) =>
      code === 'unverifiedToken' && vouched.includes(String(params.denom))
    const shown = {
      warnings: warnings.filter((one) => !isAccepted(one)),
      verdict: isWaiting ? 'checking' : verdict,
    }
    return { ...state, review: { ...state.review, ...shown } }
  }, [reading, vouched, isWaiting])
}
