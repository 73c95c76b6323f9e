import { DECIMAL_ONE, decimalAtomics } from '../../cosmos/decimal'
import { type Json, jsonAt, type JsonObject } from '../../cosmos/json'
import { integerAt, objectAt, textAt } from '../../cosmos/readJson'

/** DAO DAO writes a share as a majority or a percent, and cw3 as a bare decimal. */
function meets(power: bigint, total: bigint, share: Json | undefined): boolean {
  if (jsonAt(share, 'majority') !== undefined) return 2n * power > total
  const atomics = decimalAtomics(textAt(share) ?? textAt(share, 'percent'))
  return atomics !== undefined && power * DECIMAL_ONE >= total * atomics
}

export function requiredCount(config: JsonObject): bigint | undefined {
  const count = objectAt(config, 'threshold', 'absolute_count')
  return integerAt(count, 'threshold') ?? integerAt(count, 'weight')
}

/** Whether this much of the power passes a proposal even with all the rest against it. */
export function decidesAlone(config: JsonObject, power: bigint, total: bigint): boolean {
  if (power === 0n) return false
  const count = requiredCount(config)
  if (count !== undefined) return power >= count
  const percentage = jsonAt(config, 'threshold', 'absolute_percentage', 'percentage')
  if (percentage !== undefined) return meets(power, total, percentage)
  const withQuorum = objectAt(config, 'threshold', 'threshold_quorum')
  const quorum = withQuorum?.quorum ?? jsonAt(config, 'voting_strategy', 'single_choice', 'quorum')
  return meets(power, total, quorum) && meets(power, total, withQuorum?.threshold ?? { majority: {} })
}

/** Whether a proposal could pass if everyone voted for it. */
export function canPass(config: JsonObject, total: bigint): boolean {
  const period =
    integerAt(config, 'max_voting_period', 'time') ?? integerAt(config, 'max_voting_period', 'height')
  return total > 0n && total >= (requiredCount(config) ?? 0n) && period !== 0n
}
