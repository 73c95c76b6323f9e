import { fromBase64, fromHex, toBase64 } from '@cosmjs/encoding'
import { nullWhen } from '../../chain/errors'
import { textAt } from '../../chain/moduleQuery'
import { bytesField, bytesFields } from '../../chain/protobuf'
import type { Client } from '../../chain/client'
import { type Json, jsonAt, type JsonObject } from '../../cosmos/json'
import { Refusal } from '../Refusal'
import { toBase64Bytes } from './scalars'

export const TX_HASH = /^(?:0x)?([0-9a-f]{64})$/i

/** A transaction's body, or a whole one, from its bytes. Undefined where they are none. */
export function openTxBytes(value: Json, part: 'tx' | 'body'): JsonObject | undefined {
  try {
    const bytes = fromBase64(String(toBase64Bytes(value)))
    const body = part === 'tx' ? bytesField(bytes, 1) : bytes
    const messages = bytesFields(body, 1).map((any) => ({
      typeUrl: textAt(any, 1),
      value: toBase64(bytesField(any, 2)),
    }))
    const isTx = messages.length > 0 && messages.every(({ typeUrl }) => /^\/[\w.]+$/.test(typeUrl))
    return isTx ? { messages, memo: textAt(body, 2) } : undefined
  } catch {
    return undefined
  }
}

/**
 * Whether base64 begins as a transaction does: with the type of its first message, after a
 * few bytes of lengths.
 */
export function startsLikeTx(base64: string): boolean {
  const start = base64.replace(/\s/g, '').replaceAll('-', '+').replaceAll('_', '/').slice(0, 32)
  return /^[\w+/]{32}$/.test(start) && /^\n[^]{4,9}\/[a-z\d]+\./.test(atob(start))
}

/** The node's reply for a transaction's hash. */
export async function queryTxReply({ rpc, chain }: Client, hash: string): Promise<JsonObject> {
  const asked = rpc.call('tx', { hash: toBase64(fromHex(hash)), prove: false })
  const reply = await nullWhen(['notFound', 'unsupported'], asked)
  const tx = jsonAt(reply, 'tx')
  if (typeof tx !== 'string') throw new Refusal('noSuchTx', { chainId: chain.chainId })
  return { tx, tx_result: { code: jsonAt(reply, 'tx_result', 'code') } }
}
