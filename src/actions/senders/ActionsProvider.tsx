import { type ReactNode, useContext, useMemo } from 'react'
import { getActions } from '../makers'
import { pluggedSource, usePluggedMakers } from '../plugged/pluggedMakers'
import { type ActionSource, buildRegistry } from '../registry'
import type { ActionOptions } from '../../actionBase/types'
import { ActionsContext } from '../../actionBase/useActions'
import { madeOnce } from './madeOnce'

type Props = {
  options: ActionOptions
  /**
   * The adapters' actions, which are tried before plugins' and core ones. Keep the list's identity stable.
   */
  sources?: ActionSource[]
  children: ReactNode
}

/** Offers the actions of one sender to the editors and cards below. */
export function ActionsProvider({ options, sources, children }: Props) {
  const plugged = usePluggedMakers()
  const isNested = useContext(ActionsContext) !== undefined
  const value = useMemo(
    () => ({
      options,
      actions: buildRegistry([
        ...(sources ?? []),
        ...plugged.map((makers) => pluggedSource(makers, options, isNested)),
        { name: 'core', actions: madeOnce(options, 'core', () => getActions(options)) },
      ]),
    }),
    [options, sources, plugged, isNested],
  )
  return <ActionsContext.Provider value={value}>{children}</ActionsContext.Provider>
}
