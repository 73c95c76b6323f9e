import { memo, Suspense, useLayoutEffect } from 'react'
import type { OpenedMsg } from '../core/cosmos/cosmosMsg'
import type { OpenedList } from '../core/read/OpenedList'
import { ErrorBoundary } from '../ui/ErrorBoundary'
import { encodeAction } from '../actions/encodeAction'
import type { AnyAction } from '../actions/types'

/** An action's reading of `count` messages, proven by the round trip. */
export type Match = { action: AnyAction; data: unknown; count: number }

type Props = {
  /** In matching order. */
  candidates: AnyAction[]
  list: OpenedList
  position: number
  /** Gets null when no action takes the message. */
  onResult(position: number, match: Match | null): void
}

/** Runs the hooks of the actions that may take a message. It is a component for that reason, and renders nothing. */
export const MessageProbe = memo(function MessageProbe(props: Props) {
  return (
    <Suspense fallback={null}>
      <Candidates {...props} />
    </Suspense>
  )
})

function Candidates(props: Props) {
  const [action, ...rest] = props.candidates
  const msg = props.list.opened[props.position]
  if (!action || !msg) return <Report {...props} match={null} />
  const next = <Candidates {...props} candidates={rest} />
  return (
    <ErrorBoundary key={action.key} fallback={() => next}>
      <Attempt {...props} action={action} msg={msg} next={next} />
    </ErrorBoundary>
  )
}

function Attempt({
  action,
  msg,
  next,
  ...props
}: Props & { action: AnyAction; msg: OpenedMsg; next: JSX.Element }) {
  const { list, position } = props
  const decoded = action.useDecodedCosmosMsg(msg, list.following(position))
  const encode = action.useTransformToCosmos()
  if (!decoded.match) return next
  const again = encodeAction(encode, decoded.data)
  if (!list.startsWith(position, again)) return next
  return <Report {...props} match={{ action, data: decoded.data, count: again.length }} />
}

function Report({ position, onResult, match }: Props & { match: Match | null }) {
  useLayoutEffect(() => onResult(position, match), [onResult, position, match])
  return null
}
