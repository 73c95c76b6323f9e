import { type CosmosMsg, executeMsg } from '../cosmos/cosmosMsg'
import type { Json } from '../cosmos/json'
import type { TokenRef } from '../cosmos/token'
import type { Deposit } from './types'

export type Denom = { native: string } | { cw20: string }

export function toTokenRef(denom: Denom): TokenRef {
  return 'native' in denom ? { type: 'native', denom: denom.native } : { type: 'cw20', denom: denom.cw20 }
}

/**
 * A call that pays its deposit in the same transaction: as funds, or by an allowance that the
 * contract draws on.
 */
export function withDeposit(contract: string, msg: Json, deposit: Deposit | undefined): CosmosMsg[] {
  if (!deposit) return [executeMsg(contract, msg)]
  const { token, amount } = deposit
  if (token.type === 'native') return [executeMsg(contract, msg, [{ denom: token.denom, amount }])]
  // An increase alone would keep the expiry of an earlier allowance, which may have passed.
  const allow = { increase_allowance: { spender: contract, amount, expires: { never: {} } } }
  return [executeMsg(token.denom, allow), executeMsg(contract, msg)]
}
