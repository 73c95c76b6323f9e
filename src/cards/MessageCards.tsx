import type { CosmosMsg } from '../core/cosmos/cosmosMsg'
import { Skeleton } from '../ui/Skeleton'
import { DecodedCard } from './DecodedCard'
import { cardKey, useCards } from './useCards'

/** Shows messages as cards, using the surrounding actions. */
export function MessageCards({ msgs }: { msgs: CosmosMsg[] }) {
  const { probes, cards, list } = useCards(msgs)
  return (
    <div className="cards">
      {probes}
      {cards.map((card) =>
        card.decoded ? (
          <DecodedCard key={cardKey(card)} decoded={card.decoded} index={card.index} list={list} />
        ) : (
          <Skeleton key={cardKey(card)} />
        ),
      )}
    </div>
  )
}
