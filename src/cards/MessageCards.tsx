import type { CosmosMsg } from '../core/cosmos/cosmosMsg'
import { Skeleton } from '../ui/Skeleton'
import { type CardSlots, DecodedCard } from './DecodedCard'
import { InView } from './InView'
import { cardKey, type CardList, type PlacedCard, useCards } from './useCards'

export const CARD_HEIGHT = 220

/** Shows messages as cards, using the surrounding actions. */
export function MessageCards({ msgs }: { msgs: CosmosMsg[] }) {
  const { probes, cards, list } = useCards(msgs)
  return (
    <div className="cards">
      {probes}
      <InView count={cards.length} as="div" estimate={CARD_HEIGHT}>
        {(at) => <AnyCard key={cardKey(cards[at])} card={cards[at]} list={list} />}
      </InView>
    </div>
  )
}

/** A card, or what stands in for it while its message is read. */
export function AnyCard({ card, ...props }: { card?: PlacedCard; list: CardList; slots?: CardSlots }) {
  return card?.decoded ? <DecodedCard decoded={card.decoded} index={card.index} {...props} /> : <Skeleton />
}
