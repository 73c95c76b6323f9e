import { fromBase64, toBase64, toHex, toUtf8 } from '@cosmjs/encoding'
import { sha256 } from '@noble/hashes/sha2'
import { encodeRequest, textAt } from '../chain/moduleQuery'
import { bytesFields } from '../chain/protobuf'
import { type Json, jsonAt, stringifyJson } from '../cosmos/json'
import { jsonInHex, type SentPacket } from './sentPackets'

/** What the receiver's acknowledgement says. Its `error` is often only a code. */
export type Answer = { outcome: 'succeeded' | 'unreadable' } | { outcome: 'failed'; error: string }

const SUCCEEDED: Answer = { outcome: 'succeeded' }
const failed = (error: Json): Answer => ({
  outcome: 'failed',
  error: typeof error === 'string' ? error : stringifyJson(error),
})

/** Reads IBC's usual acknowledgement, the same inside that of the fee middleware, and Polytone's. */
export function readAnswer(hex: string): Answer {
  const json = jsonInHex(hex)
  const wrapped = jsonAt(json, 'app_acknowledgement')
  if (typeof wrapped === 'string') return readAnswer(toHex(bytesOf(wrapped)))

  const polytone = jsonAt(json, 'execute') ?? jsonAt(json, 'query')
  const error = jsonAt(json, 'error') ?? jsonAt(json, 'fatal_error') ?? jsonAt(polytone, 'Err')
  if (error !== undefined && error !== null) return failed(error)
  return (jsonAt(json, 'result') ?? jsonAt(polytone, 'Ok')) === undefined
    ? { outcome: 'unreadable' }
    : SUCCEEDED
}

/** The codes of the SDK's and the common modules' errors are below this. */
const ERROR_CODES = 200

/** Recovers an acknowledgement from its hash, which is all that a chain keeps, by trying the usual ones. */
export function answerWithHash(packet: SentPacket, hash: string): Answer | undefined {
  const errors = Array.from({ length: ERROR_CODES }, (_, code): Json[] => [
    { error: `ABCI code: ${code}: error handling packet: see events for details` },
    { execute: { Err: `codespace: wasm, code: ${code}` } },
  ])
  const usual = [{ result: 'AQ==' }, { result: emptyResponses(packet) }, ...errors.flat()]
  const bytes = usual
    .map((answer) => toUtf8(stringifyJson(answer)))
    .find((one) => toHex(sha256(one)) === hash)
  return bytes && readAnswer(toHex(bytes))
}

/** The result of an interchain account's messages where each, like a payment, responds with nothing. */
function emptyResponses({ content }: SentPacket): string {
  if (content.kind !== 'interchain') return ''
  try {
    const responses = bytesFields(bytesOf(content.tx), 1).map((any) => ({ 1: `${textAt(any, 1)}Response` }))
    return toBase64(encodeRequest({ 2: responses }).finish())
  } catch {
    // The bytes are not protobuf, since a channel may carry its messages as JSON.
    return ''
  }
}

function bytesOf(base64: string): Uint8Array {
  try {
    return fromBase64(base64)
  } catch {
    return new Uint8Array()
  }
}
