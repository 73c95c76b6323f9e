import { executeMsg } from '../../cosmos/cosmosMsg'
import type { Expiration } from '../../cosmos/expiration'
import type { Json } from '../../cosmos/json'
import { integerAt } from '../../cosmos/readJson'
import type { Power, Revocation } from '../Ours'

/** A power as the chain has it, before it is set against the rest of what is ours. */
export type Grant = Omit<Power, 'id' | 'isOutsider' | 'through' | 'atStake'> & Partial<Pick<Power, 'atStake'>>

export function byCalling(
  by: string | undefined,
  contract: string,
  ...calls: Json[]
): Revocation | undefined {
  return by === undefined ? undefined : { by, msgs: calls.map((call) => executeMsg(contract, call)) }
}

/** Reads an expiration. Undefined for `never`, and for anything that is not an expiration. */
export function toExpiration(json: Json | undefined): Expiration | undefined {
  const [time, height] = [integerAt(json, 'at_time'), integerAt(json, 'at_height')]
  if (time !== undefined) return time < 2n ** 64n ? { at_time: String(time) } : undefined
  return height !== undefined && Number.isSafeInteger(Number(height))
    ? { at_height: Number(height) }
    : undefined
}
