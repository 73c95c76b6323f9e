import { useMemo } from 'react'
import { useRecoilValueLoadable } from 'recoil'
import { errorMessage } from '../../core/cosmos/errorMessage'
import { stringifyJson } from '../../core/cosmos/json'
import { lookUpDao } from '../../core/daos/lookUpDao'
import type { Dao } from '../../core/daos/types'
import type { ChainProposal } from '../../core/gov/ChainProposal'
import { queryOpenChainProposals } from '../../core/gov/queryChainProposals'
import { gravestVerdict } from '../../core/review/liveRequests'
import type { Verdict } from '../../core/review/Review'
import { chainReading, type Reading, useReading } from '../../state/chainReading'
import { useChain } from '../../state/connection'
import { govSupportSelector } from '../../state/gov'
import { useAddedOn } from '../../state/ours/addedContracts'
import { inTurn } from '../review/inTurn'
import { type Reviewers, reviewInPage, useReviewers } from '../review/useReview'

export type TouchingItem = { dao: Dao; proposal: ChainProposal; touch: 'yes' | 'maybe'; verdict: Verdict }

export type Touching = {
  items: TouchingItem[]
  /** The DAOs for which a proposal may be missing. `reason` is absent where only a part of theirs went unread. */
  missed: { address: string; reason?: string }[]
  isDone: boolean
  hasUnanswered: boolean
}

type Params = [Reviewers, { address: string; added: string[] }[]]

const NONE: Touching = { items: [], missed: [], isDone: true, hasUnanswered: false }

const touchingReading = chainReading<Touching, Params>(
  'touching',
  async (tools, [reviewers, daos], report, earlier) => {
    const open = (await queryOpenChainProposals(tools)).filter(({ msgs }) => msgs.length > 0)
    if (open.length === 0) return NONE
    const { queryCandidates, touchOf } = await import('../../core/inbox/queryCandidates')
    const items = new Map<string, TouchingItem>()
    const missed: Touching['missed'] = []
    let hasUnanswered = false
    const soFar = (isDone: boolean): Touching => ({
      items: [...items.values()].sort((a, b) => open.indexOf(a.proposal) - open.indexOf(b.proposal)),
      missed: [...missed],
      isDone,
      hasUnanswered: hasUnanswered || missed.length > 0,
    })

    async function lookAt(address: string, added: string[]) {
      const known = earlier?.items.filter(({ dao }) => dao.address === address) ?? []
      const keyOf = ({ id }: ChainProposal) => `${address}/${id}`
      const keep = (proposal: ChainProposal) => {
        const item = known.find((one) => one.proposal.id === proposal.id)
        if (item && !items.has(keyOf(proposal))) items.set(keyOf(proposal), { ...item, proposal })
      }
      try {
        // An address that holds no DAO has nothing to touch, and the page says so already.
        const { dao } = await lookUpDao(tools.rpc, address)
        if (!dao) return
        const { candidates, isPartial } = await queryCandidates(tools, dao, open, {
          cache: tools.cache,
          added,
        })
        for (const { proposal, touch } of candidates)
          if (touch === 'yes') items.set(keyOf(proposal), { dao, proposal, touch, verdict: 'checking' })
        report(soFar(false))

        for (const candidate of candidates) {
          const { proposal, request } = candidate
          const review = await inTurn(tools.signal, () => reviewInPage(tools, reviewers, request))
          const touch = touchOf(candidate, review)
          // A review that lacked an answer cannot take back what an earlier one found.
          const old = review.unanswered ? known.filter((one) => one.proposal.id === proposal.id) : []
          const verdict = gravestVerdict([review, ...old].map((one) => one.verdict))
          if (touch !== 'no') items.set(keyOf(proposal), { dao, proposal, touch, verdict })
          else if (review.unanswered) keep(proposal)
          hasUnanswered ||= Boolean(review.unanswered)
          report(soFar(false))
        }
        if (!isPartial) return
        missed.push({ address })
      } catch (error) {
        missed.push({ address, reason: errorMessage(error) })
        for (const [key, item] of items)
          if (item.dao.address === address && item.verdict === 'checking')
            items.set(key, {
              ...item,
              verdict: known.find((one) => keyOf(one.proposal) === key)?.verdict ?? 'incomplete',
            })
      }
      open.forEach(keep)
    }

    await Promise.all(daos.map(({ address, added }) => lookAt(address, added)))
    return soFar(true)
  },
  {
    keyOf: ([{ key }, daos]) => key + stringifyJson(daos),
    isIncomplete: ({ hasUnanswered }) => hasUnanswered,
  },
)

/** The chain's open proposals that touch these DAOs, each with the verdict as that DAO sees it. */
export function useTouching(addresses: string[]): Reading<Touching> {
  const reviewers = useReviewers()
  const added = useAddedOn(useChain().chainId)
  const support = useRecoilValueLoadable(govSupportSelector())
  const hasNone = support.valueMaybe() === 'none'
  // Where that question failed, the reading asks again and says what went wrong.
  const isAsked = support.state !== 'loading' && !hasNone
  const daos = addresses.map((address) => ({
    address,
    added: added.flatMap((one) => (one.dao === address ? one.address : [])),
  }))
  const reading = useReading(isAsked ? touchingReading([reviewers, daos]) : undefined)
  return useMemo(() => (hasNone ? { ...reading, value: NONE } : reading), [hasNone, reading])
}

/** True once it is known that there is nothing to show. */
export function isQuiet({ value, failure }: Reading<Touching>): boolean {
  return !failure && value !== undefined && value.isDone && value.items.length + value.missed.length === 0
}
