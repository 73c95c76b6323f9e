import { SigningCosmWasmClient } from '@cosmjs/cosmwasm-stargate'
import type { EncodeObject, OfflineDirectSigner } from '@cosmjs/proto-signing'
import { assertIsDeliverTxSuccess, calculateFee, type DeliverTxResponse, GasPrice } from '@cosmjs/stargate'
import { addressOf, GAS_PRICE } from './devChain'

export type Signer = { address: string; client: SigningCosmWasmClient; gasPrice?: string }

/** A flat allowance, because an estimate would run every transaction twice. */
const GAS_PER_MESSAGE = 20_000_000

export async function connectSigner(
  rpcUrl: string,
  wallet: OfflineDirectSigner,
  gasPrice = GAS_PRICE,
): Promise<Signer> {
  const client = await SigningCosmWasmClient.connectWithSigner(rpcUrl, wallet, {
    gasPrice: GasPrice.fromString(gasPrice),
    broadcastPollIntervalMs: 20,
  })
  return { address: await addressOf(wallet), client, gasPrice }
}

/** Sends the messages as one transaction, and throws if it fails. */
export async function transact(signer: Signer, messages: EncodeObject[]): Promise<DeliverTxResponse> {
  const fee = calculateFee(GAS_PER_MESSAGE * messages.length, signer.gasPrice ?? GAS_PRICE)
  const result = await signer.client.signAndBroadcast(signer.address, messages, fee)
  assertIsDeliverTxSuccess(result)
  return result
}

/** The values of one attribute, over a transaction's events of one type. */
export function eventValues(result: DeliverTxResponse, type: string, key: string): string[] {
  return result.events
    .filter((event) => event.type === type)
    .flatMap((event) => event.attributes.filter((attribute) => attribute.key === key))
    .map((attribute) => attribute.value)
}

export function firstEventValue(result: DeliverTxResponse, type: string, key: string): string {
  const [value] = eventValues(result, type, key)
  if (value === undefined)
    throw new Error(`Transaction ${result.transactionHash} has no ${type}.${key} event`)
  return value
}
