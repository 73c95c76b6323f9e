import type { ModuleKit } from './moduleActions'
import { makeCustomAction } from './raw/custom'
import { CORE_SPECS, MODULE_SPECS } from './specs'
import type { ActionOptions, AnyAction } from './types'

type Maker = (options: ActionOptions, subject?: unknown) => AnyAction | null

const EXPORTED: Record<string, Maker> = Object.assign(
  {},
  ...Object.values(import.meta.glob(['./*/makers.ts', './*/*/index.{ts,tsx}'], { eager: true })),
)

/** An action is listed only in `specs.ts`. The maker of `spend` is found by its name, `makeSpendAction`. */
function makerOf(key: string): Maker {
  const name = `make${key.charAt(0).toUpperCase()}${key.slice(1)}Action`
  const maker = EXPORTED[name]
  if (!maker)
    throw new Error(`The action "${key}" has a spec, and no makers.ts or index file exports ${name}`)
  return maker
}

export const MODULE_MAKERS = Object.fromEntries(
  Object.keys(MODULE_SPECS).map((key) => [key, makerOf(key)]),
) as ModuleKit<ActionOptions, AnyAction>

/** The core actions that are offered in this context, in matching order. */
export function getActions(options: ActionOptions): AnyAction[] {
  return [...Object.keys(CORE_SPECS).map(makerOf), makeCustomAction].flatMap(
    (make): AnyAction | [] => make(options) ?? [],
  )
}
