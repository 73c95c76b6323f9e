import { useCallback, useContext, useMemo, useSyncExternalStore } from 'react'
import { useTranslation } from 'react-i18next'
import { useRecoilValue } from 'recoil'
import type { Rpc } from '../../core/chain/rpc/createRpc'
import { stringifyJson } from '../../core/cosmos/json'
import type { Review, ReviewRequest } from '../../core/review/Review'
import { connectionAtom } from '../../state/connection'
import { useNaming } from '../../state/names/NamingContext'
import { DeferredContext } from '../../state/review/DeferredContext'
import { LiveReview, type ReviewState } from '../../state/review/LiveReview'
import { voterSample } from '../../state/review/voterSample'
import { PluginStateContext } from '../plugins/pluginContexts'

const reviewsByNode = new WeakMap<Rpc, Map<string, LiveReview>>()

/** A review starts with its first subscriber. */
const subscribeLater = () => () => undefined

/** Gives the one review of a request that all parts of a page share. */
export function useLiveReviews(): (request: ReviewRequest) => LiveReview {
  const { rpc, chain, live } = useRecoilValue(connectionAtom)
  const { reviewers: plugins } = useContext(PluginStateContext)
  const { t, i18n } = useTranslation()
  // A plugin's check gives words, in the language of the moment.
  const setting = plugins.map(({ name, failure }) => `${name}/${failure}/${i18n.language}`).join()

  return useCallback(
    (request) => {
      const key = setting + stringifyJson(request)
      const reviews = reviewsByNode.get(rpc) ?? new Map<string, LiveReview>()
      // A review that is run again, or before signing, must ask.
      let runs = 0
      const run = async (onProgress: (review: Review) => void, signal: AbortSignal) => {
        const node = runs++ === 0 ? live.firstLook.rpc : rpc
        const [{ runReview }, { reviewOptions }] = await Promise.all([
          import('../../core/review/runReview'),
          import('../../actions/plugged/reviewOptions'),
        ])
        return runReview({ rpc: node, chain, voterSample }, request, {
          ...reviewOptions(chain, plugins, t),
          onProgress,
          signal,
        })
      }
      const review = reviews.get(key) ?? new LiveReview(run, () => reviews.delete(key))
      reviewsByNode.set(rpc, reviews.set(key, review))
      return review
    },
    [rpc, chain, live, plugins, setting, t],
  )
}

/** Reviews messages in the background, and never suspends. Keep the request's identity stable. */
export function useReview(request: ReviewRequest): ReviewState {
  const reviewOf = useLiveReviews()
  const live = useMemo(() => reviewOf(request), [reviewOf, request])
  const isWaiting = request.stage.name === 'executed' && request.stage.execution === undefined
  const isDeferred = useContext(DeferredContext) !== undefined
  const state = useSyncExternalStore(isDeferred ? subscribeLater : live.subscribe, live.read)
  const { vouched } = useNaming()

  return useMemo(() => {
    if (!state.review) return state
    const { warnings, verdict } = state.review
    // The tokens that a reader accepts are theirs alone to know, and take away only a note.
    const isAccepted = ({ code, params }: Review['warnings'][number]) =>
      code === 'unverifiedToken' && vouched.includes(String(params.denom))
    const shown = {
      warnings: warnings.filter((one) => !isAccepted(one)),
      verdict: isWaiting ? 'checking' : verdict,
    }
    return { ...state, review: { ...state.review, ...shown } }
  }, [state, vouched, isWaiting])
}
