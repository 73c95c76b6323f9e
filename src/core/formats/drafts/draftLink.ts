import { fromBase64, toBase64 } from '@cosmjs/encoding'
import { stringifyJson } from '../../cosmos/json'
import { checkLimit, LimitError } from '../../cosmos/limits'
import { compress, decompress } from '../compression'
import { Refusal } from '../Refusal'
import type { Draft } from './draft'
import { readDraft } from './readDraft'

/** The `draft` parameter of a link to the new-proposal page. It follows the `#`, so no server sees it. */
export async function toDraftLink(draft: Draft): Promise<string> {
  const bytes = new TextEncoder().encode(stringifyJson(draft))
  checkLimit('unpackedLinkBytes', bytes.length)
  const packed = toBase64(await compress(bytes))
  const payload = packed.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')
  checkLimit('linkCharacters', payload.length)
  return payload
}

/** Reads the `draft` parameter of a link: base64url of the draft's JSON, as it is or compressed with zlib. */
export async function readDraftLink(payload: string): Promise<Draft> {
  checkLimit('linkCharacters', payload.length)
  const text = await unpack(payload).catch((error: unknown) => {
    throw error instanceof LimitError ? error : new Refusal('damagedLink')
  })
  return readDraft(text)
}

async function unpack(payload: string): Promise<string> {
  const bytes = fromLinkBase64(payload)
  const isPlain = bytes[0] === '{'.charCodeAt(0)
  const text = new TextDecoder('utf-8', { fatal: true }).decode(
    isPlain ? bytes : await decompress(bytes, 'deflate', 'unpackedLinkBytes'),
  )
  // Parse plain JSON to detect a truncated link. Compressed data has zlib's checksum for that.
  if (isPlain) JSON.parse(text)
  return text
}

/** Takes base64url, and ordinary base64, whose "+" a query string reads as a space. */
export function fromLinkBase64(payload: string): Uint8Array<ArrayBuffer> {
  const base64 = payload.replace(/[- ]/g, '+').replaceAll('_', '/')
  return new Uint8Array(fromBase64(base64.padEnd(Math.ceil(base64.length / 4) * 4, '=')))
}
