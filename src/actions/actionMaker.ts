import type { ComponentType } from 'react'
import type { ChainModule } from '../core/chain/modules'
import type { ActionSpec } from '../core/read/ActionSpec'
import type { DataOf, Fields } from '../core/read/Field'
import { defineAction } from './defineAction'
import { defineChainAction } from './defineChainAction'
import type { ChainSpec } from './defineChainSpec'
import { type Hooks, type LiveProps, withLive } from './lookups/withLive'
import type { Action, ActionComponent, ActionOptions, SenderOptions } from '../actionBase/types'

/** What an action needs in a page, besides its spec. */
type Parts<Data, Live> = Pick<Action<Data>, 'Icon' | 'category' | 'useOffered'> &
  Hooks<Data, Live> & {
    Component: ComponentType<LiveProps<Data, Live>>
    useDefaults?(options: ActionOptions): Partial<Data>
    hidden?(options: ActionOptions): boolean
    /** For a `defineChainSpec`: the picker offers the action only where the chain has this module. */
    module?: ChainModule
    /** For a `defineChainSpec` whose component shows the signer among its own fields. */
    showsSigner?: boolean
  }

/** The maker of an action whose parts are the same for every sender. It gives null where the spec does. */
export function actionMaker<F extends Fields, Subject extends unknown[], Live = never>(
  specOf: (options: SenderOptions, ...subject: Subject) => ActionSpec<F> | ChainSpec<F> | null,
  { useChoices, useLive, useDefaults: useOwnDefaults, hidden, ...parts }: Parts<NoInfer<DataOf<F>>, Live>,
) {
  const Component =
    useChoices || useLive
      ? withLive(parts.Component, { useChoices, useLive })
      : (parts.Component as ActionComponent<DataOf<F>>)

  return (options: ActionOptions, ...subject: Subject): Action<DataOf<F>> | null => {
    const spec = specOf(options, ...subject)
    if (!spec) return null
    const useDefaults = () => useOwnDefaults?.(options) ?? {}
    const own = { ...parts, Component, useDefaults, hidden: hidden?.(options) }
    return 'spellings' in spec
      ? defineChainAction(options, { ...spec, ...own })
      : defineAction(options, { ...spec, ...own })
  }
}
