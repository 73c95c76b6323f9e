import type { Coin } from '../../cosmos/coin'
import { queryAllBalances } from '../bank'
import { eventAttribute, type TxEvent } from '../events'
import type { Rpc } from '../rpc/createRpc'
import { traitsOf } from '../traits'
import type { Shortfall } from './outcome'

/** If a node demands more than this many times our fee, Docket does not raise the fee by itself. */
const MOST_RAISE = 20n

export class ShortfallError extends Error {
  override readonly name = 'ShortfallError'

  constructor(readonly shortfall: Shortfall) {
    const { fee, short } = shortfall
    super(`The account is ${short}${fee.denom} short of paying the fee of ${fee.amount}${fee.denom}`)
  }
}

/**
 * What the account lacks to pay both the fee and what the messages spend. A simulation charges no fee, so it
 * can succeed where the transaction would fail.
 */
export async function queryShortfall(
  rpc: Rpc,
  address: string,
  [fee]: Coin[],
  events: TxEvent[],
): Promise<Shortfall | undefined> {
  if (!fee) return undefined
  const balances = await queryAllBalances(rpc, address)
  const held = BigInt(balances.find(({ denom }) => denom === fee.denom)?.amount ?? 0)
  const mayPayOtherwise = traitsOf(rpc.chainId).otherFeeTokens && held < BigInt(fee.amount)
  if (mayPayOtherwise && balances.some(({ denom }) => denom !== fee.denom)) return undefined
  const short = BigInt(fee.amount) + deepestOutflow(events, address, fee.denom) - held
  return short > 0n ? { fee, short: String(short) } : undefined
}

/**
 * The largest net amount that the account has spent at any point. Coins that come back in a later message
 * cannot pay for an earlier one.
 */
function deepestOutflow(events: TxEvent[], address: string, denom: string): bigint {
  let outflow = 0n
  let deepest = 0n
  for (const event of events) {
    const amount = () => amountOf(eventAttribute(event, 'amount') ?? '', denom) ?? 0n
    if (event.type === 'coin_spent' && eventAttribute(event, 'spender') === address) outflow += amount()
    if (event.type === 'coin_received' && eventAttribute(event, 'receiver') === address) outflow -= amount()
    if (outflow > deepest) deepest = outflow
  }
  return deepest
}

/**
 * The fee that would satisfy a node that refused ours as too low, with a fifth on top for a
 * price that is rising.
 */
export function raisedFee([fee]: Coin[], refusal: string): Coin[] | undefined {
  const [, demand] = /insufficient fee/i.test(refusal) ? refusal.split(/required(?: fees?)?:/i) : []
  const required = fee && demand && amountOf(demand, fee.denom)
  if (!required || required <= BigInt(fee.amount) || required > BigInt(fee.amount) * MOST_RAISE)
    return undefined
  return [{ denom: fee.denom, amount: String(required + required / 5n) }]
}

/** Reads one denom out of text such as `5uatom,12ujuno: insufficient fee`. */
function amountOf(coins: string, denom: string): bigint | undefined {
  const parts = coins.split(/,|:?\s+/).map((coin) => /^(\d+)(.*)$/.exec(coin))
  const amount = parts.find((part) => part?.[2] === denom)?.[1]
  return amount === undefined ? undefined : BigInt(amount)
}
