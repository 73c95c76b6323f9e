import { AuthInfo, Fee, type SignerInfo, TxBody, TxRaw } from 'cosmjs-types/cosmos/tx/v1beta1/tx'
import type { Any } from 'cosmjs-types/google/protobuf/any'
import { sendMessage } from '../../core/vm/bank/sendMessage'
import { ChainError, messageOf, notImplemented } from '../../core/vm/sdk/errors'
import type { Message } from '../../core/vm/sdk/message'
import * as wasmMessages from '../../core/vm/wasm/messages'
import { DEVNET } from '../platform'
import { storeCodeMessage } from './storeCodeMessage'

export interface DecodedTx {
  size: number
  raw: TxRaw
  body: TxBody
  fee: Fee
  signerInfos: SignerInfo[]
  messages: Message[]
}

const MESSAGE_TYPES = [sendMessage, storeCodeMessage, ...Object.values(wasmMessages)]

export function decodeTx(bytes: Uint8Array): DecodedTx {
  try {
    const raw = TxRaw.decode(bytes)
    const body = TxBody.decode(raw.bodyBytes)
    const { fee = Fee.fromPartial({}), signerInfos } = AuthInfo.decode(raw.authInfoBytes)
    return { size: bytes.length, raw, body, fee, signerInfos, messages: body.messages.map(decodeMessage) }
  } catch (error) {
    throw error instanceof ChainError ? error : new ChainError('txDecode', messageOf(error))
  }
}

function decodeMessage({ typeUrl, value }: Any): Message {
  const type = MESSAGE_TYPES.find((candidate) => candidate.typeUrl === typeUrl)
  if (!type) throw notImplemented(`the message ${typeUrl}`)
  return type.decode(value, DEVNET.prefix)
}
