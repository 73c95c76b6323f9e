import { isBaseUnits } from '../cosmos/amount'
import type { Coin } from '../cosmos/coin'
import { sameToken } from '../cosmos/token'
import type { TokenAmount } from './Ours'

export function fromCoins(coins: Coin[]): TokenAmount[] {
  return coins
    .filter(({ amount }) => isBaseUnits(amount) && BigInt(amount) > 0n)
    .map(({ denom, amount }) => ({ token: { type: 'native', denom }, amount }))
}

export const cw20Amount = (denom: string, amount: bigint): TokenAmount => ({
  token: { type: 'cw20', denom },
  amount: String(amount),
})

export const coinsAmong = (amounts: TokenAmount[]) => amounts.filter(({ token }) => token.type === 'native')

/** As much of each limit as the balances cover. */
export function upTo(limits: TokenAmount[], balances: TokenAmount[]): TokenAmount[] {
  return limits.flatMap((limit) => {
    const held = balances.find(({ token }) => sameToken(token, limit.token))
    return held ? [BigInt(held.amount) < BigInt(limit.amount) ? held : limit] : []
  })
}
