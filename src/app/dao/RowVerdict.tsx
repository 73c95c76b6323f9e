import { useEffect, useMemo, useRef, useState } from 'react'
import { stringifyJson } from '../../core/cosmos/json'
import type { Dao } from '../../core/daos/types'
import { gravestVerdict, liveRequests } from '../../core/review/liveRequests'
import type { ReviewRequest, Verdict } from '../../core/review/Review'
import { chainReading, useReading } from '../../state/chainReading'
import type { ProposalProps } from '../proposal/types'
import { inTurn } from '../review/inTurn'
import { type Reviewers, reviewInPage, useReviewers } from '../review/useReview'
import { VerdictLine } from '../review/VerdictLine'

const verdictReading = chainReading<
  { verdict: Verdict; isIncomplete: boolean },
  [Reviewers, ReviewRequest[]]
>(
  'rowVerdict',
  async (tools, [reviewers, requests], _report, earlier) => {
    const reviews = await inTurn(tools.signal, () =>
      Promise.all(requests.map((request) => reviewInPage(tools, reviewers, request))),
    )
    const isIncomplete = reviews.some(({ unanswered }) => unanswered)
    // If this review lacked an answer, the earlier verdict still counts.
    const known = isIncomplete && earlier ? [earlier] : []
    return { verdict: gravestVerdict([...reviews, ...known].map(({ verdict }) => verdict)), isIncomplete }
  },
  {
    keyOf: ([{ key }, requests]) => key + stringifyJson(requests),
    isIncomplete: ({ isIncomplete }) => isIncomplete,
  },
)

export function RowVerdict({ dao, module, proposal }: ProposalProps & { dao: Dao }) {
  return (
    <VerdictInView requests={useMemo(() => liveRequests(dao, module, proposal), [dao, module, proposal])} />
  )
}

/** A proposal's verdict, worked out once its row has been in view. Keep the list's identity stable. */
export function VerdictInView({ requests }: { requests: ReviewRequest[] }) {
  const reviewers = useReviewers()
  const element = useRef<HTMLSpanElement>(null)
  const [wasSeen, setSeen] = useState(false)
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
