import { useContext, useEffect, useMemo, useRef, useState } from 'react'
import { useRecoilValue } from 'recoil'
import { stringifyJson } from '../../core/cosmos/json'
import type { Dao } from '../../core/daos/types'
import { gravestVerdict, liveRequests } from '../../core/review/liveRequests'
import type { Verdict } from '../../core/review/Review'
import { connectionAtom } from '../../state/connection'
import { verdictOfState } from '../../state/review/LiveReview'
import { PluginStateContext } from '../plugins/pluginContexts'
import type { ProposalProps } from '../proposal/types'
import { useLiveReviews } from '../review/useReview'
import { VerdictLine } from '../review/VerdictLine'

/** How long a row goes by a verdict, when the reader comes back to its list. */
const KEPT_MS = 120_000

const kept = new Map<string, { verdict: Verdict; at: number }>()
let queue: Promise<unknown> = Promise.resolve()

/** A proposal's verdict, worked out once its row is in view, one row at a time. Only its own page keeps it fresh. */
export function RowVerdict({ dao, module, proposal }: ProposalProps & { dao: Dao }) {
  const { chain, live } = useRecoilValue(connectionAtom)
  const { plugins } = useContext(PluginStateContext)
  const reviewOf = useLiveReviews()
  const element = useRef<HTMLSpanElement>(null)
  const requests = useMemo(() => liveRequests(dao, module, proposal), [dao, module, proposal])
  const key = useMemo(
    () => stringifyJson([chain.chainId, plugins.map(({ name }) => name), requests]),
    [chain, plugins, requests],
  )
  const [found, setFound] = useState<{ key: string; verdict: Verdict }>()

  useEffect(() => {
    if (!element.current) return
    let isWanted = true
    async function review() {
      await live.settled()
      if (!isWanted) return
      let known = kept.get(key)
      if (!known || Date.now() - known.at > KEPT_MS) {
        const states = await Promise.all(requests.map((request) => reviewOf(request).fresh()))
        known = { verdict: gravestVerdict(states.map(verdictOfState)), at: Date.now() }
        kept.set(key, known)
      }
      if (isWanted) setFound({ key, verdict: known.verdict })
    }
    const observer = new IntersectionObserver((entries) => {
      if (!entries.some(({ isIntersecting }) => isIntersecting)) return
      observer.disconnect()
      queue = queue.then(review, review)
    })
    observer.observe(element.current)
    return () => {
      isWanted = false
      observer.disconnect()
    }
  }, [key, requests, reviewOf, live])

  if (requests.length === 0) return null
  return (
    <span ref={element}>
      <VerdictLine verdict={found?.key === key ? found.verdict : 'checking'} size="tag" />
    </span>
  )
}
