import { type ReactNode, useCallback, useEffect, useState } from 'react'
import { useRecoilValue } from 'recoil'
import { DeferredContext } from '../../state/review/DeferredContext'
import { connectionAtom } from '../../state/connection'

/** One slow query must not keep the review's warnings from a voter. */
const LONGEST_WAIT_MS = 3_000

/** Holds back the review and the Markdown parser until the cards have their answers, so as not to slow those. */
export function CardsFirst({ children }: { children: ReactNode }) {
  const { live } = useRecoilValue(connectionAtom)
  const [deferred, setDeferred] = useState(true)

  const onCardsRead = useCallback(() => {
    // The pause lets the cards draw their last answers.
    void live.settled().then(() => setTimeout(() => setDeferred(false)))
  }, [live])

  useEffect(() => {
    const timer = setTimeout(() => setDeferred(false), LONGEST_WAIT_MS)
    return () => clearTimeout(timer)
  }, [])

  return (
    <DeferredContext.Provider value={deferred ? onCardsRead : undefined}>{children}</DeferredContext.Provider>
  )
}
