import { observed } from '../../fork/Rehearsal'
import type { Review } from '../Review'
import type { SimulationResult } from './SimulationResult'

/**
 * Whether the list would succeed: by the node's simulation, or by the rehearsal where no node
 * can simulate the sender.
 */
export function outcomeOf({
  simulation,
  keyless,
  rehearsal,
  verdict,
  msgs,
}: Review): SimulationResult | undefined {
  if (!keyless || verdict === 'checking') return simulation
  const { now, spans = msgs.length === 0 ? [] : undefined } = observed(rehearsal) ?? {}
  // The reason is left empty, since it comes from the fork and is shown in the warning `failsOnFork`.
  if (now?.outcome.name === 'fails') return { outcome: 'fails', reason: '', position: now.outcome.position }
  return spans ? { outcome: 'succeeds', spans } : { outcome: 'unchecked', reason: '' }
}
