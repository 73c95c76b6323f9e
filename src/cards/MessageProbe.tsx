import { Suspense, useLayoutEffect } from 'react'
import { encodeAction } from '../actionBase/encodeAction'
import type { AnyAction } from '../actionBase/types'
import type { OpenedMsg } from '../core/cosmos/cosmosMsg'
import type { OpenedList } from '../core/read/OpenedList'
import type { Match } from '../core/read/readTree'
import type { Values } from '../core/read/Shape'
import { ErrorBoundary } from '../ui/ErrorBoundary'

/** `onResult` gets null where the action does not take the message, or throws. */
type Props = { action: AnyAction; list: OpenedList; position: number; onResult(match: Match | null): void }

/**
 * Runs an action's hooks on a message. It renders nothing, and is a component only because hooks need one.
 */
export function MessageProbe(props: Props) {
  return (
    <Suspense fallback={null}>
      <ErrorBoundary fallback={() => <Report {...props} match={null} />}>
        <Attempt {...props} />
      </ErrorBoundary>
    </Suspense>
  )
}

function Attempt(props: Props) {
  const { action, list, position } = props
  const decoded = action.useDecodedCosmosMsg(list.opened[position] as OpenedMsg, list.following(position))
  const encode = action.useTransformToCosmos()
  const again = decoded.match ? encodeAction(encode, decoded.data) : []
  if (!decoded.match || !list.startsWith(position, again)) return <Report {...props} match={null} />
  return <Report {...props} match={{ key: action.key, data: decoded.data as Values, count: again.length }} />
}

function Report({ onResult, match }: Props & { match: Match | null }) {
  useLayoutEffect(() => onResult(match), [onResult, match])
  return null
}
