import { type Json, jsonAt, type JsonObject } from '../cosmos/json'
import { integerAt, objectAt, textAt } from '../cosmos/readJson'
import type { TokenRef } from '../cosmos/token'
import type { Deposit } from './types'

// DAO DAO's contracts take some settings in another shape than they answer with:
//
//   Setting                     Answered                      Written
//   A pre-propose deposit       deposit_info.denom: D         deposit_info.denom: { token: { denom: D } }
//   A v1 module's deposit       deposit_info.token: address   deposit_info.token: { token: { address } }
//   The unstaking period        unstaking_duration            duration

/** A config as a query answers it, in the shape that `update_config` takes. */
export function inWriteShape({ unstaking_duration: duration, ...config }: JsonObject): JsonObject {
  const deposit = objectAt(config, 'deposit_info')
  return {
    ...config,
    ...(duration !== undefined && { duration }),
    ...(deposit?.denom && { deposit_info: { ...deposit, denom: { token: { denom: deposit.denom } } } }),
    ...(deposit?.token && { deposit_info: { ...deposit, token: { token: { address: deposit.token } } } }),
  }
}

/** The reverse of `inWriteShape`. `before` is the contract's current config, which shows its field names. */
export function inReadShape({ duration, ...fields }: JsonObject, before: JsonObject): JsonObject {
  const deposit = objectAt(fields, 'deposit_info')
  const denom = jsonAt(deposit, 'denom', 'token', 'denom')
  const token = jsonAt(deposit, 'token', 'token', 'address')
  return {
    ...fields,
    ['unstaking_duration' in before ? 'unstaking_duration' : 'duration']: duration,
    ...(denom !== undefined && { deposit_info: { ...deposit, denom } }),
    ...(token !== undefined && { deposit_info: { ...deposit, token } }),
  }
}

/**
 * The deposit in a config as it is answered. `votingToken` stands in where an update names
 * only "the voting token".
 */
export function depositIn(config: Json, votingToken?: TokenRef): Deposit | undefined {
  const info = objectAt(config, 'deposit_info')
  const amount = integerAt(info, 'amount') ?? integerAt(info, 'deposit')
  const native = textAt(info, 'denom', 'native')
  const denom = native ?? textAt(info, 'denom', 'cw20') ?? textAt(info, 'token')
  const token: TokenRef | undefined = denom ? { type: native ? 'native' : 'cw20', denom } : votingToken
  const refund = textAt(info, 'refund_policy') ?? (info?.refund_failed_proposals ? 'always' : 'only_passed')
  return amount && token ? { token, amount: String(amount), refund: refund as Deposit['refund'] } : undefined
}
