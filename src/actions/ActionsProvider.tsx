import { type ReactNode, useMemo } from 'react'
import { getActions } from './core/getActions'
import { type ActionSource, buildRegistry } from './registry'
import type { ActionOptions } from './types'
import { ActionsContext } from './useActions'

type Props = {
  options: ActionOptions
  /** Actions beyond the core ones, which they are tried before. Keep the list's identity stable. */
  sources?: ActionSource[]
  children: ReactNode
}

/** Offers the actions of one sender to the editors and cards below. */
export function ActionsProvider({ options, sources, children }: Props) {
  const value = useMemo(
    () => ({
      options,
      actions: buildRegistry([...(sources ?? []), { name: 'core', actions: getActions(options) }]),
    }),
    [options, sources],
  )
  return <ActionsContext.Provider value={value}>{children}</ActionsContext.Provider>
}
