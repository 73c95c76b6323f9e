import { type ReactNode, Suspense, useMemo } from 'react'
import { DaoActionsProvider } from '../../actions/senders/DaoActionsProvider'
import { type ActionPlace, placesOf } from '../../cards/actionName'
import { useCards } from '../../cards/useCards'
import type { CosmosMsg } from '../../core/cosmos/cosmosMsg'
import { ErrorBoundary } from '../../ui/ErrorBoundary'
import { Skeleton } from '../../ui/Skeleton'
import { useDao } from '../dao/useDao'

type Props = { msgs: CosmosMsg[]; children(places?: ActionPlace[]): ReactNode }

/**
 * Gives its children the number and label of each action, for a part of a DAO's page away from the cards. If
 * the actions cannot be read, the children get none.
 */
export function WithPlaces(props: Props) {
  const dao = useDao()
  return (
    <ErrorBoundary fallback={() => props.children()}>
      <Suspense fallback={<Skeleton />}>
        <DaoActionsProvider dao={dao}>
          <Places {...props} />
        </DaoActionsProvider>
      </Suspense>
    </ErrorBoundary>
  )
}

/** Like `WithPlaces`, with the surrounding actions. It may suspend. */
export function Places({ msgs, children }: Props) {
  const { probes, cards } = useCards(msgs)
  const places = useMemo(() => placesOf(cards), [cards])
  return (
    <>
      {probes}
      {children(places)}
    </>
  )
}
