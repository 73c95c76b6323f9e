import { fromBase64, toBase64, toUtf8 } from '@cosmjs/encoding'
import { type Json, JsonError, parseJson, stringifyJson } from './json'

export type Base64JsonFault = 'notBase64' | 'notJson' | 'repeatedKey'

// A byte-order mark is kept, so that it fails as JSON here just as it does in a contract.
const utf8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true })

export function toBase64Json(value: unknown): string {
  return toBase64(toUtf8(stringifyJson(value)))
}

/** Opens the base64 that contracts pass messages in. On a fault, `text` is there if the bytes are UTF-8. */
export function fromBase64Json(base64: string): { value: Json } | { fault: Base64JsonFault; text?: string } {
  let bytes: Uint8Array | undefined
  let text: string | undefined
  try {
    bytes = fromBase64(base64)
    text = utf8.decode(bytes)
    return { value: parseJson(text) }
  } catch (error) {
    if (!bytes) return { fault: 'notBase64' }
    return {
      fault: error instanceof JsonError && error.kind === 'repeatedKey' ? 'repeatedKey' : 'notJson',
      text,
    }
  }
}
