import { useEffect, useRef } from 'react'
import { useRecoilValue, waitForAll } from 'recoil'
import type { Review } from '../../core/review/Review'
import { connectionAtom } from '../connection'
import { cw20BalanceSelector, nativeBalancesSelector } from '../tokens'
import { useOptional } from '../useOptional'
import { refreshReviews } from './LiveReview'

/** Reviews again when the chain changes. It keeps watch on the sender's balances, which most often change a result. */
export function useReviewOnChange(address: string, review?: Review): void {
  const { live } = useRecoilValue(connectionAtom)
  useEffect(() => live.onChange(refreshReviews), [live])
  useOptional(nativeBalancesSelector({ address }))

  const cw20s = Object.values(review?.tokens ?? {}).flatMap(({ token }) =>
    token.type === 'cw20' ? token.denom : [],
  )
  const watched = cw20s.join()
  const held = useOptional(
    waitForAll(cw20s.map((contractAddress) => cw20BalanceSelector({ contractAddress, address }))),
  )?.join()
  const last = useRef<{ watched: string; held: string }>()
  useEffect(() => {
    if (held === undefined) return
    if (last.current?.watched === watched && last.current.held !== held) refreshReviews()
    last.current = { watched, held }
  }, [watched, held])
}
