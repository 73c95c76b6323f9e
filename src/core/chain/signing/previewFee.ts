import type { Coin } from '../../cosmos/coin'
import { cosmosMsgToProto } from '../../cosmos/cosmosMsgToProto'
import type { JsonObject } from '../../cosmos/json'
import { queryAllBalances } from '../bank'
import type { Client } from '../client'
import { estimate } from './estimate'
import { outflows, queryShortfall } from './fee'
import type { Shortfall } from './outcome'

/** `left` is the account's balance of the fee's token after the fee and the messages, where they were simulated. */
export type Cost = { fee?: Coin; left?: string; shortfall?: Shortfall }

/** The fee that the wallet would be offered now. Throws the chain's refusal where the messages would fail. */
export async function previewFee(client: Client, address: string, messages: JsonObject[]): Promise<Cost> {
  const encoded = messages.map((message) => cosmosMsgToProto(message, address))
  const { fee: coins, events } = await estimate(client, address, encoded, { isPreview: true })
  const [fee] = coins
  if (!fee) return {}
  const [balances, shortfall] = await Promise.all([
    queryAllBalances(client.rpc, address),
    queryShortfall(client.rpc, address, coins, events),
  ])
  const held = BigInt(balances.find(({ denom }) => denom === fee.denom)?.amount ?? 0)
  const left = held - BigInt(fee.amount) - outflows(events, address, fee.denom).net
  return { fee, shortfall, left: events.length > 0 && left >= 0n && !shortfall ? String(left) : undefined }
}
