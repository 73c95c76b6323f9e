import { type ComponentType, useState } from 'react'
import type { ActionComponent, ActionComponentProps } from '../types'
import { type Choice, ChoicePicker } from './ChoicePicker'
import { useIsThisChain } from './useLookup'

/** `live` is what the chain says about the action's subject. A card never waits for it. */
export type LiveProps<Data, Live> = ActionComponentProps<Data> & { live?: Live }

export type LiveHooks<Data, Live> = {
  /** Things on the chain that fill in the form when picked. Undefined while loading. */
  useChoices?: (data: Data) => Choice<Data>[] | undefined
  /** For a form whose picker serves a side purpose. */
  picksLast?: boolean
  useLive?: (data: Data) => Live | undefined
}

/** Gives a stateless component its live state, and puts a picker above it while creating. */
export function withLive<Data, Live = never>(
  Component: ComponentType<LiveProps<Data, Live>>,
  { useChoices, picksLast = false, useLive = () => undefined }: LiveHooks<Data, Live>,
): ActionComponent<Data> {
  return function WithLive(props) {
    // Boxes hold on to typed text, and would read it again in the unit of the token that was picked.
    const [picks, setPicks] = useState(0)
    const canPick = useIsThisChain() && props.isCreating
    const picker = canPick && useChoices && (
      <ChoicePicker {...props} useChoices={useChoices} onPicked={() => setPicks(picks + 1)} />
    )
    return (
      <>
        {!picksLast && picker}
        <Component key={picks} {...props} live={useLive(props.data)} />
        {picksLast && picker}
      </>
    )
  }
}
