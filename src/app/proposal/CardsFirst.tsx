import { type ReactNode, useEffect, useState } from 'react'
import { useRecoilValue } from 'recoil'
import { sleep } from '../../chain/sleep'
import { DeferredContext } from '../../review/DeferredContext'
import { connectionAtom } from '../../state/connection'

/** One slow query must not keep the review's warnings from a voter. */
const LONGEST_WAIT_MS = 3_000

/** Holds back the review and the Markdown parser until the cards have their answers, so as not to slow those. */
export function CardsFirst({ children }: { children: ReactNode }) {
  const { live } = useRecoilValue(connectionAtom)
  const [deferred, setDeferred] = useState(true)

  useEffect(() => {
    const answered = sleep(0)
      .then(() => live.settled())
      .then(() => sleep(0))
    void Promise.race([answered, sleep(LONGEST_WAIT_MS)]).then(() => setDeferred(false))
  }, [live])

  return <DeferredContext.Provider value={deferred}>{children}</DeferredContext.Provider>
}
