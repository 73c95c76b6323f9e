import { jsonAt } from '../../cosmos/json'
import type { Finding, Observation, Performance } from '../Rehearsal'
import { lastingCalls } from '../run/describeCall'
import { findHandovers } from './findHandovers'

/** What one run shows by itself. */
export function findInRun(performance: Performance, sender: string): Finding[] {
  const { outcome } = performance
  const isEndless = outcome.name === 'stops' && outcome.cause === 'steps'
  const endless: Finding[] = isEndless
    ? [{ code: 'neverEnds', severity: 'danger', position: outcome.position, params: {} }]
    : []
  return [...endless, ...findHandovers(performance, sender)]
}

/** The called contracts whose code someone but the `insiders` can replace. Only a note: most tokens have such an admin. */
export function findReplaceable(
  { actions }: Performance,
  contracts: Observation['contracts'],
  insiders: string[],
): Finding[] {
  const seen = new Set<string>()
  return actions.flatMap(({ call }, position) =>
    lastingCalls(call).flatMap(({ msg, target: contract = '' }): Finding[] => {
      const { admin, isNew } = contracts[contract] ?? {}
      if (
        !jsonAt(msg, 'wasm', 'execute') ||
        !admin ||
        isNew ||
        insiders.includes(admin) ||
        seen.has(contract)
      )
        return []
      seen.add(contract)
      return [{ code: 'replaceable', severity: 'info', position, params: { contract, admin } }]
    }),
  )
}
