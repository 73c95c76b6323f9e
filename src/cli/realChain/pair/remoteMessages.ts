import { toBase64 } from '@cosmjs/encoding'
import { MsgSend } from 'cosmjs-types/cosmos/bank/v1beta1/tx'
import type { Any } from 'cosmjs-types/google/protobuf/any'
import {
  MsgRegisterInterchainAccount,
  MsgSendTx,
} from 'cosmjs-types/ibc/applications/interchain_accounts/controller/v1/tx'
import { CosmosTx, Type } from 'cosmjs-types/ibc/applications/interchain_accounts/v1/packet'
import { Order } from 'cosmjs-types/ibc/core/channel/v1/channel'
import type { Coin } from '../../../core/cosmos/coin'
import type { Json } from '../../../core/cosmos/json'
import { exactWriter } from '../../../core/cosmos/protobuf/exactWriter'
import { wasmExecute } from '../../../devnet/seed/messages'

// Messages for proposals, written with CosmJS's codecs and not with the app's own.

const DAY_SECONDS = 86_400
const ORDERING_TAG = 4 << 3

const stargate = (typeUrl: string, bytes: Uint8Array): Json => ({
  stargate: { type_url: typeUrl, value: toBase64(bytes) },
})

export function registerInterchainAccount(owner: string, connectionId: string, isOrdered = false): Json {
  const message = MsgRegisterInterchainAccount.fromPartial({ owner, connectionId })
  // The codec is older than the field for the ordering.
  const ordering = [ORDERING_TAG, isOrdered ? Order.ORDER_ORDERED : Order.ORDER_UNORDERED]
  const bytes = Uint8Array.from([...MsgRegisterInterchainAccount.encode(message).finish(), ...ordering])
  return stargate(MsgRegisterInterchainAccount.typeUrl, bytes)
}

/** A payment, for `interchainExecute`. */
export function protobufSend(fromAddress: string, toAddress: string, amount: Coin[]): Any {
  return { typeUrl: MsgSend.typeUrl, value: MsgSend.encode({ fromAddress, toAddress, amount }).finish() }
}

export function interchainExecute(
  owner: string,
  connectionId: string,
  messages: Any[],
  timeoutSeconds = DAY_SECONDS,
): Json {
  const packetData = { type: Type.TYPE_EXECUTE_TX, data: CosmosTx.encode({ messages }).finish(), memo: '' }
  const relativeTimeout = BigInt(timeoutSeconds) * 1_000_000_000n
  const message = { owner, connectionId, packetData, relativeTimeout }
  return stargate(MsgSendTx.typeUrl, MsgSendTx.encode(message, exactWriter()).finish())
}

/** With no messages, it only creates the account. */
export function polytoneExecute(note: string, msgs: Json[], timeoutSeconds = DAY_SECONDS): Json {
  return wasmExecute(note, { execute: { msgs, timeout_seconds: String(timeoutSeconds) } })
}

/** The timeout counts from now, not from execution. */
export function ibcTransfer(channelId: string, to: string, amount: Coin, timeoutSeconds = DAY_SECONDS): Json {
  const timestamp = `${Date.now() + timeoutSeconds * 1000}000000`
  return { ibc: { transfer: { channel_id: channelId, to_address: to, amount, timeout: { timestamp } } } }
}
