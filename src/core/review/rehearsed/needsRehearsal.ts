import { jsonAt } from '../../cosmos/json'
import type { Step } from '../../read/Step'
import type { Facts } from '../Review'

const RUNS_CODE = ['execute', 'instantiate', 'instantiate2', 'migrate']

/**
 * A list that runs no contract states all that it does, and needs no rehearsal unless no node
 * can simulate its sender. A failed execution and a Polytone call are rehearsed to recover
 * the error, which the chain hides.
 */
export function needsRehearsal({ sender, keyless, voice, stage, steps }: Facts): boolean {
  if (sender === '' || steps.length === 0) return false
  if (stage.name === 'dropped') return Boolean(stage.execution)
  if (stage.name === 'executed' && !stage.execution) return false
  return keyless !== undefined || voice !== undefined || steps.some(runsCode)
}

export function runsCode({ msg, call, elsewhere }: Step): boolean {
  return !elsewhere && (call !== undefined || RUNS_CODE.some((variant) => jsonAt(msg, 'wasm', variant)))
}
