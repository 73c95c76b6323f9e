import { CORE_MAKERS } from './makers'
import { makeCustomAction } from './raw/custom'
import { CORE_SPECS } from './specs'
import type { ActionOptions, AnyAction } from './types'

const KEYS = Object.keys(CORE_SPECS) as (keyof typeof CORE_SPECS)[]

/** The core actions that are offered in this context, in matching order. */
export function getActions(options: ActionOptions): AnyAction[] {
  return [...KEYS.map((key) => CORE_MAKERS[key]), makeCustomAction].flatMap(
    (make): AnyAction | [] => make(options) ?? [],
  )
}
