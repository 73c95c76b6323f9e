import type { ComponentType } from 'react'
import type { ActionComponent, ActionComponentProps } from '../../actionBase/types'
import { type Choice, ChoicePicker } from './ChoicePicker'
import { useIsThisChain } from './useLocal'

/** `live` is what the chain says about the action's subject. A card never waits for it. */
export type LiveProps<Data, Live> = ActionComponentProps<Data> & { live?: Live }

export type Hooks<Data, Live> = {
  /** Things on the chain that fill in the form when picked. Undefined while loading. */
  useChoices?: (data: Data) => Choice<Data>[] | undefined
  /** Puts the picker below the form, for a picker that is only a side feature. */
  picksLast?: boolean
  useLive?: (data: Data) => Live | undefined
}

/** Gives a stateless component its live state, and puts a picker above it while creating. */
export function withLive<Data, Live = never>(
  Component: ComponentType<LiveProps<Data, Live>>,
  { useChoices, picksLast = false, useLive = () => undefined }: Hooks<Data, Live>,
): ActionComponent<Data> {
  return function WithLive(props) {
    const canPick = useIsThisChain() && props.isCreating
    const picker = canPick && useChoices && <ChoicePicker {...props} useChoices={useChoices} />
    return (
      <>
        {!picksLast && picker}
        <Component {...props} live={useLive(props.data)} />
        {picksLast && picker}
      </>
    )
  }
}
