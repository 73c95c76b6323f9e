import { useMemo } from 'react'
import { placesOf } from '../../cards/actionName'
import { InView } from '../../cards/InView'
import { AnyCard, CARD_HEIGHT } from '../../cards/MessageCards'
import { cardKey, useCards } from '../../cards/useCards'
import type { Proposal } from '../../core/daos/proposal'
import type { ProposalModule } from '../../core/daos/types'
import type { CosmosMsg } from '../../core/cosmos/cosmosMsg'
import { isDecided } from '../../core/review/stageOf'
import { foldRuns } from '../../cards/foldRuns'
import { CardNotesProvider, REVIEW_SLOTS } from './CardNotes'
import { FoldedRun } from './FoldedRun'
import { Overview } from './Overview'
import { useReview } from './useReview'
import { useReviewRequest } from './useRun'

/**
 * `module` is what would run the messages, and `proposal` the one that they belong to, where there are any.
 */
type Props = { msgs: CosmosMsg[]; module?: ProposalModule; proposal?: Proposal; hasSummary?: boolean }

/** Cards with their changes, warnings and events, under a summary unless the proposal's own covers them. */
export function ReviewedCards({ msgs, module, proposal, hasSummary = true }: Props) {
  const request = useReviewRequest(msgs, module, proposal)
  const state = useReview(request)
  const { probes, cards, list } = useCards(msgs)
  const parts = useMemo(() => foldRuns(cards), [cards])
  const places = useMemo(() => placesOf(cards), [cards])

  return (
    <div className="cards">
      {probes}
      {hasSummary && !(proposal && isDecided(msgs, proposal)) && (
        <Overview request={request} state={state} places={places} />
      )}
      <CardNotesProvider review={state.review}>
        <InView count={parts.length} as="div" estimate={CARD_HEIGHT}>
          {(at) => {
            const part = parts[at]
            if (Array.isArray(part)) return <FoldedRun key={`run/${part[0].index}`} rows={part} list={list} />
            return <AnyCard key={cardKey(part)} card={part} list={list} slots={REVIEW_SLOTS} />
          }}
        </InView>
      </CardNotesProvider>
    </div>
  )
}
