import { jsonAt } from '../../cosmos/json'
import type { Finding, Observation, RehearsalRun } from '../Rehearsal'
import { lastingCalls } from '../run/describeCall'

export function findEndless({ outcome }: RehearsalRun): Finding[] {
  const isEndless = outcome.name === 'stops' && outcome.cause === 'steps'
  return isEndless ? [{ code: 'neverEnds', severity: 'danger', position: outcome.position, params: {} }] : []
}

/**
 * Notes each called contract whose admin is not among the `insiders`. It is only a note, since most tokens
 * have such an admin.
 */
export function findReplaceable(
  { actions }: RehearsalRun,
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
