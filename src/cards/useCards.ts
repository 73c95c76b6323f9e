import { type ReactNode, useMemo } from 'react'
import type { CosmosMsg } from '../core/cosmos/cosmosMsg'
import type { CardList } from './DecodedCard'
import { type DecodedAction, useDecodedActions } from './useDecodedActions'

/** A card and its place in the list. Without `decoded`, it stands for a stretch that is still being read. */
export type PlacedCard = { index: number; decoded?: DecodedAction }

/** What it takes to draw a list of cards. The caller must render `probes`. */
export function useCards(msgs: CosmosMsg[]): { probes: ReactNode; cards: PlacedCard[]; list: CardList } {
  const { probes, entries } = useDecodedActions(msgs)
  const { cards, list } = useMemo(() => {
    const actions = entries.map((entry) => ({
      key: entry.action?.key ?? '',
      data: entry.action && entry.data,
    }))
    const placed = entries.flatMap((entry, index): PlacedCard[] => {
      if (entry.action) return [{ index, decoded: entry }]
      return index === 0 || entries[index - 1]?.action ? [{ index }] : []
    })
    return { cards: placed, list: { actions, complete: entries.every(({ action }) => action) } }
  }, [entries])
  return { probes, cards, list }
}

export function cardKey({ index, decoded }: Partial<PlacedCard> = {}): string {
  return decoded ? `${decoded.position}/${decoded.action.key}` : `pending/${index}`
}
