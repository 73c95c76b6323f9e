import { createContext, useContext } from 'react'
import type { ActionOptions, AnyAction } from './types'

export const ActionsContext = createContext<{ options: ActionOptions; actions: AnyAction[] } | undefined>(
  undefined,
)

/** Every action on offer, in matching order. */
export function useActions(): AnyAction[] {
  return useActionsContext().actions
}

/** The options that the surrounding actions were made with. */
export function useActionOptions(): ActionOptions {
  return useActionsContext().options
}

function useActionsContext() {
  const context = useContext(ActionsContext)
  if (!context) throw new Error('This component must be rendered inside a Docket page that has actions')
  return context
}
