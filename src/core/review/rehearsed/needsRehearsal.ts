import { jsonAt } from '../../cosmos/json'
import type { Facts } from '../Review'

const RUNS_CODE = ['execute', 'instantiate', 'instantiate2', 'migrate']

/** A list that runs no contract's code says all that it does. A failed one is replayed for the reason that chains hide. */
export function needsRehearsal({ sender, stage, steps }: Facts): boolean {
  if (sender === '' || steps.length === 0) return false
  if (stage.name === 'dropped') return Boolean(stage.execution)
  if (stage.name === 'executed' && !stage.execution) return false
  return steps.some(
    ({ msg, elsewhere }) => !elsewhere && RUNS_CODE.some((variant) => jsonAt(msg, 'wasm', variant)),
  )
}
