import type { CosmosMsg } from '../core/cosmos/cosmosMsg'
import { useCards } from './useCards'

/** `useCards` as a flat list, in which an entry without an action is still being read. */
export function useDecodedActions(msgs: CosmosMsg[]) {
  const { probes, cards } = useCards(msgs)
  const entries = cards.map(({ decoded }) =>
    decoded ? { ...decoded, data: decoded.reading.data as unknown } : { action: undefined },
  )
  return { probes, entries }
}
