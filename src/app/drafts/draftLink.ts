import { fromBase64, toBase64 } from '@cosmjs/encoding'
import { stringifyJson } from '../../core/cosmos/json'
import { checkLimit, LimitError } from '../../core/cosmos/limits'
import { compress, decompress } from '../files/compression'
import { Refusal } from '../files/Refusal'
import { paths } from '../paths'
import type { Draft } from './draft'
import { readDraft } from './readDraft'

/** The route that opens `draft`. It follows the `#`, so no server sees it. */
export async function draftRoute(draft: Draft): Promise<string> {
  const packed = toBase64(await compress(new TextEncoder().encode(stringifyJson(draft))))
  const payload = packed.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')
  checkLimit('linkCharacters', payload.length)
  return `${paths.newProposal(draft.chainId, draft.dao)}?draft=${payload}`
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
  // A query string reads the "+" of ordinary base64 as a space.
  const base64 = payload.replace(/[- ]/g, '+').replaceAll('_', '/')
  const bytes = new Uint8Array(fromBase64(base64.padEnd(Math.ceil(base64.length / 4) * 4, '=')))
  const isPlain = bytes[0] === '{'.charCodeAt(0)
  const text = new TextDecoder('utf-8', { fatal: true }).decode(
    isPlain ? bytes : await decompress(bytes, 'deflate'),
  )
  // zlib has a checksum. In plain JSON, a cut shows only as bad syntax.
  if (isPlain) JSON.parse(text)
  return text
}
