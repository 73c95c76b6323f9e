import { useEffect, useMemo, useRef, useState } from 'react'
import { stringifyJson } from '../../core/cosmos/json'
import type { Dao } from '../../core/daos/types'
import { gravestVerdict, liveRequests } from '../../core/review/liveRequests'
import type { ReviewRequest, Verdict } from '../../core/review/Review'
import { chainReading, useReading } from '../../state/chainReading'
import type { ProposalProps } from '../proposal/types'
import { type Reviewers, reviewInPage, useReviewers } from '../review/useReview'
import { VerdictLine } from '../review/VerdictLine'

/** Reviews are heavy for a node, so rows take turns. */
let queue: Promise<unknown> = Promise.resolve()

const verdictReading = chainReading<
  { verdict: Verdict; isIncomplete: boolean },
  [Reviewers, ReviewRequest[]]
>(
  'rowVerdict',
  async (tools, [reviewers, requests], _report, earlier) => {
    const turn = queue.then(() => {
      tools.signal.throwIfAborted()
      return Promise.all(requests.map((request) => reviewInPage(tools, reviewers, request)))
    })
    queue = turn.catch(() => undefined)
    const reviews = await turn
    const isIncomplete = reviews.some(({ unanswered }) => unanswered)
    // A review that lacked an answer cannot take back what an earlier one found.
    const known = isIncomplete && earlier ? [earlier] : []
    return { verdict: gravestVerdict([...reviews, ...known].map(({ verdict }) => verdict)), isIncomplete }
  },
  {
    keyOf: ([{ key }, requests]) => key + stringifyJson(requests),
    isIncomplete: ({ isIncomplete }) => isIncomplete,
  },
)

/** A proposal's verdict, worked out once its row has been in view. */
export function RowVerdict({ dao, module, proposal }: ProposalProps & { dao: Dao }) {
  const reviewers = useReviewers()
  const element = useRef<HTMLSpanElement>(null)
  const [wasSeen, setSeen] = useState(false)
  const requests = useMemo(() => liveRequests(dao, module, proposal), [dao, module, proposal])
  const isLive = requests.length > 0
  const { value, failure } = useReading(
    useMemo(
      () => (wasSeen && isLive ? verdictReading([reviewers, requests]) : undefined),
      [wasSeen, isLive, reviewers, requests],
    ),
  )

  useEffect(() => {
    if (!element.current) return
    const observer = new IntersectionObserver((entries) => {
      if (entries.some(({ isIntersecting }) => isIntersecting)) setSeen(true)
    })
    observer.observe(element.current)
    return () => observer.disconnect()
  }, [isLive])

  if (!isLive) return null
  const verdict = value?.verdict ?? 'checking'
  return (
    <span ref={element}>
      <VerdictLine verdict={failure && verdict !== 'risk' ? 'incomplete' : verdict} size="tag" />
    </span>
  )
}
