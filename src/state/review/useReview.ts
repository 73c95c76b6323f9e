import { useContext, useEffect, useMemo, useRef, useSyncExternalStore } from 'react'
import { useTranslation } from 'react-i18next'
import { useRecoilValue } from 'recoil'
import type { Rpc } from '../../core/chain/rpc/createRpc'
import { stringifyJson } from '../../core/cosmos/json'
import { connectionAtom } from '../connection'
import { useDisplay } from '../../ui/DisplayContext'
import { DeferredContext } from './DeferredContext'
import { LiveReview, type ReviewState } from './LiveReview'
import type { ReviewRequest } from '../../core/review/Review'

const reviewsByNode = new WeakMap<Rpc, Map<string, LiveReview>>()

/** A review starts with its first subscriber. */
const subscribeLater = () => () => undefined

/** Reviews messages in the background, and never suspends. Keep the request's identity stable. */
export function useReview(request: ReviewRequest): ReviewState {
  const { rpc, chain } = useRecoilValue(connectionAtom)
  const { language } = useTranslation().i18n
  const live = useMemo(() => {
    const key = language + stringifyJson(request)
    const reviews = reviewsByNode.get(rpc) ?? new Map<string, LiveReview>()
    const review = reviews.get(key) ?? new LiveReview({ rpc, chain }, request, () => reviews.delete(key))
    reviewsByNode.set(rpc, reviews.set(key, review))
    return review
  }, [rpc, chain, request, language])
  return useSyncExternalStore(useContext(DeferredContext) ? subscribeLater : live.subscribe, live.read)
}

/** Calls `onChange` when the sender's balances change, which is what most often changes a simulation's result. */
export function useHoldingsChange(onChange: () => void): void {
  const holdings = useDisplay().useHoldings()
  const text = holdings && stringifyJson(holdings)
  const last = useRef(text)
  useEffect(() => {
    if (text === undefined) return
    if (last.current !== undefined && last.current !== text) onChange()
    last.current = text
  }, [text, onChange])
}
