import { memo, Suspense, useLayoutEffect, useMemo } from 'react'
import { type CosmosMsg, type OpenedMsg, sameMsgs } from '../core/cosmos/cosmosMsg'
import { ErrorBoundary } from '../ui/ErrorBoundary'
import { encodeAction } from '../actions/encodeAction'
import type { AnyAction } from '../actions/types'

/** An action's reading of `count` messages, proven by the round trip. */
export type Match = { action: AnyAction; data: unknown; count: number }

type Props = {
  actions: AnyAction[]
  msgs: CosmosMsg[]
  /** Undefined for a message whose inner bytes can only be shown raw. */
  opened: (OpenedMsg | undefined)[]
  position: number
  /** Gets null when no action takes the message. */
  onResult(position: number, match: Match | null): void
}

/** Finds the action for one message. Decoders are hooks, so this is a component, though it renders nothing. */
export const MessageProbe = memo(function MessageProbe(props: Props) {
  const msg = props.opened[props.position]
  const candidates = useMemo(
    () => (msg ? props.actions.filter((action) => mayMatch(action, msg)) : []),
    [props.actions, msg],
  )
  return (
    <Suspense fallback={null}>
      <Candidates {...props} candidates={candidates} />
    </Suspense>
  )
})

type CandidatesProps = Props & { candidates: AnyAction[] }

function Candidates(props: CandidatesProps) {
  const [action, ...rest] = props.candidates
  const msg = props.opened[props.position]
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
  const { msgs, opened, position } = props
  const decoded = action.useDecodedCosmosMsg(msg, readableAfter(opened, position))
  const encode = action.useTransformToCosmos()
  if (!decoded.match) return next
  // The round-trip rule: data that does not give the same messages again has left something out.
  const again = encodeAction(encode, decoded.data)
  if (!sameMsgs(again, msgs.slice(position, position + again.length))) return next
  return <Report {...props} match={{ action, data: decoded.data, count: again.length }} />
}

function Report({ position, onResult, match }: Props & { match: Match | null }) {
  useLayoutEffect(() => onResult(position, match), [onResult, position, match])
  return null
}

/** More than fit in a proposal. Without a limit, the work would grow with the square of a list's length. */
const MAX_FOLLOWING = 400

function readableAfter(opened: Props['opened'], position: number): OpenedMsg[] {
  const following = opened.slice(position + 1, position + 1 + MAX_FOLLOWING)
  const end = following.indexOf(undefined)
  return (end < 0 ? following : following.slice(0, end)) as OpenedMsg[]
}

function mayMatch(action: AnyAction, msg: OpenedMsg): boolean {
  try {
    return action.mayMatch?.(msg) ?? true
  } catch (error) {
    console.error(`The pre-filter of the action "${action.key}" threw`, error)
    return false
  }
}
