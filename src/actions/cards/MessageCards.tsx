import { useMemo } from 'react'
import type { CosmosMsg } from '../../cosmos/cosmosMsg'
import { Skeleton } from '../../ui/Skeleton'
import { DecodedCard } from './DecodedCard'
import { useDecodedActions } from './useDecodedActions'

/** Shows messages as cards, using the surrounding actions. */
export function MessageCards({ msgs }: { msgs: CosmosMsg[] }) {
  const { probes, entries } = useDecodedActions(msgs)
  const all = useMemo(
    () => entries.map((entry) => ({ key: entry.action?.key ?? '', data: entry.action && entry.data })),
    [entries],
  )
  return (
    <div className="cards">
      {probes}
      {entries.map((entry, index) =>
        entry.action ? (
          <DecodedCard
            key={`${entry.position}/${entry.action.key}`}
            decoded={entry}
            index={index}
            all={all}
          />
        ) : (
          <Skeleton key={entry.position} />
        ),
      )}
    </div>
  )
}
