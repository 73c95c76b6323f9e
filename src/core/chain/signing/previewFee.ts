import type { Coin } from '../../cosmos/coin'
import { cosmosMsgToProto } from '../../cosmos/cosmosMsgToProto'
import type { JsonObject } from '../../cosmos/json'
import type { Client } from '../client'
import { estimate } from './estimate'
import { queryShortfall } from './fee'
import type { Shortfall } from './outcome'

export type Cost = { fee?: Coin; shortfall?: Shortfall }

/** The fee that the wallet would be offered now. Throws the chain's refusal where the messages would fail. */
export async function previewFee(client: Client, address: string, messages: JsonObject[]): Promise<Cost> {
  const encoded = messages.map((message) => cosmosMsgToProto(message, address))
  const { fee, events } = await estimate(client, address, encoded, { isPreview: true })
  return { fee: fee[0], shortfall: await queryShortfall(client.rpc, address, fee, events) }
}
