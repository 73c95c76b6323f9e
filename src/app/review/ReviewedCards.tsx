import { useContext, useEffect, useMemo } from 'react'
import { DecodedCard } from '../../cards/DecodedCard'
import { cardKey, useCards } from '../../cards/useCards'
import type { Proposal } from '../../core/daos/proposal'
import type { ProposalModule } from '../../core/daos/types'
import type { CosmosMsg } from '../../core/cosmos/cosmosMsg'
import { DeferredContext } from '../../state/review/DeferredContext'
import { foldRuns } from '../../cards/foldRuns'
import { useReview } from '../../state/review/useReview'
import { Skeleton } from '../../ui/Skeleton'
import { CardNotesProvider, REVIEW_SLOTS } from './CardNotes'
import { FoldedRun } from './FoldedRun'
import { usePublishedOutline } from './outline'
import { Overview } from './Overview'
import { isDecided, useReviewRequest } from './useRun'

/** `module` is what would run the messages, and `proposal` the one that they belong to, where there are any. */
type Props = { msgs: CosmosMsg[]; module?: ProposalModule; proposal?: Proposal }

/** Cards with their changes, warnings and events, under a summary unless the proposal's own covers them. */
export function ReviewedCards({ msgs, module, proposal }: Props) {
  const request = useReviewRequest(msgs, module, proposal)
  const state = useReview(request)
  const { probes, cards, list } = useCards(msgs)
  const parts = useMemo(() => foldRuns(cards), [cards])
  const outline = useMemo(() => {
    if (!list.complete) return undefined
    return cards.flatMap(({ index, decoded }) =>
      decoded ? [{ position: decoded.position, number: index + 1, label: decoded.action.label }] : [],
    )
  }, [cards, list])
  usePublishedOutline(msgs, outline)
  const onCardsRead = useContext(DeferredContext)
  useEffect(() => {
    if (list.complete) onCardsRead?.()
  }, [list.complete, onCardsRead])

  return (
    <div className="cards">
      {probes}
      {!(proposal && isDecided(msgs, proposal)) && <Overview request={request} state={state} />}
      <CardNotesProvider review={state.review}>
        {parts.map((part) => {
          if (Array.isArray(part)) return <FoldedRun key={`run/${part[0].index}`} rows={part} list={list} />
          const { decoded, index } = part
          if (!decoded) return <Skeleton key={cardKey(part)} />
          return (
            <DecodedCard
              key={cardKey(part)}
              decoded={decoded}
              index={index}
              list={list}
              slots={REVIEW_SLOTS}
            />
          )
        })}
      </CardNotesProvider>
    </div>
  )
}
