import { DECIMAL_ONE, decimalAtomics } from '../../cosmos/decimal'
import { durationSeconds } from '../../cosmos/expiration'
import { type Json, jsonAt, type JsonObject } from '../../cosmos/json'
import { integerAt, objectAt, textAt } from '../../cosmos/readJson'

/** No member can be expected to vote in less time than this. */
export const SHORTEST_VOTE_SECONDS = 60

/** DAO DAO writes a share as a majority or a percent, and cw3 as a bare decimal. */
function powerForShare(share: Json | undefined, total: bigint): bigint | undefined {
  if (jsonAt(share, 'majority') !== undefined) return total / 2n + 1n
  const atomics = decimalAtomics(textAt(share) ?? textAt(share, 'percent'))
  return atomics === undefined ? undefined : (total * atomics + DECIMAL_ONE - 1n) / DECIMAL_ONE
}

/**
 * The least power that passes a proposal: with all the rest against it, or with nobody else voting in time.
 * Undefined for rules that Docket does not know.
 */
export function powerToPass(
  config: JsonObject,
  total: bigint,
  others: 'against' | 'absent',
): bigint | undefined {
  const count = objectAt(config, 'threshold', 'absolute_count')
  const percentage = jsonAt(config, 'threshold', 'absolute_percentage', 'percentage')
  const withQuorum = objectAt(config, 'threshold', 'threshold_quorum')
  const quorum = withQuorum?.quorum ?? jsonAt(config, 'voting_strategy', 'single_choice', 'quorum')
  const shares = others === 'absent' ? [quorum] : [quorum, withQuorum?.threshold ?? { majority: {} }]
  const needs = count
    ? [integerAt(count, 'threshold') ?? integerAt(count, 'weight')]
    : (percentage === undefined ? shares : [percentage]).map((share) => powerForShare(share, total))
  if (!needs.every((fetchFact) => fetchFact !== undefined)) return undefined
  return needs.reduce((most, fetchFact) => (fetchFact > most ? fetchFact : most), 1n)
}

/** How many of the largest voters it takes to reach `power`. Undefined where all of them do not. */
export function fewestVoters(weights: Map<string, bigint>, power: bigint): number | undefined {
  let sum = 0n
  const largestFirst = [...weights.values()].sort((a, b) => (a > b ? -1 : a < b ? 1 : 0))
  const last = largestFirst.findIndex((weight) => (sum += weight) >= power)
  return last < 0 ? undefined : last + 1
}

/** How long a vote stays open, and how long the others then have to stop it. Undefined for unknown rules. */
export function votingTimes(
  config: JsonObject,
): { open: number; timelock: number; soonest: number } | undefined {
  if (!objectAt(config, 'max_voting_period')) return undefined
  const open = durationSeconds(config.max_voting_period)
  const timelock = durationSeconds(jsonAt(config, 'veto', 'timelock_duration'))
  // With revoting, even a unanimous vote runs to its end.
  const soonest =
    (config.allow_revoting === true ? open : durationSeconds(config.min_voting_period)) + timelock
  return { open, timelock, soonest }
}
