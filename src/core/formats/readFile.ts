import { checkLimit } from '../cosmos/limits'
import { Refusal } from './Refusal'

/** Zero bytes that are further apart than this are strays, and do not indicate UTF-16. */
const STRAY_ZERO_GAP = 20

/** Refuses a large file by its size, before any of it is read. */
export async function readBytes(file: Blob): Promise<Uint8Array<ArrayBuffer>> {
  checkLimit('fileBytes', file.size)
  return new Uint8Array(await file.arrayBuffer())
}

/** Decodes UTF-8 or UTF-16, with or without a byte-order mark. Undefined for any other encoding. */
export function decodeUnicode(bytes: Uint8Array): string | undefined {
  try {
    const text = new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes)
    return text.includes('\0') ? undefined : text.replace(/^\uFEFF+/, '')
  } catch {
    return undefined
  }
}

/**
 * Decodes UTF-8 or UTF-16, or throws. It is for text that goes on chain, which a guessed
 * encoding could change.
 */
export function requireUnicode(bytes: Uint8Array): string {
  const text = decodeUnicode(bytes)
  if (text === undefined) throw new Refusal('encoding')
  return text
}

/** Without a byte-order mark, UTF-16 is recognised by the zero byte in each ASCII character. */
function encodingOf(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le'
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be'
  const zeros = bytes.filter((byte) => byte === 0).length
  if (zeros * STRAY_ZERO_GAP <= bytes.length) return 'utf-8'
  return bytes.indexOf(0) % 2 === 1 ? 'utf-16le' : 'utf-16be'
}

/**
 * Addresses and amounts are ASCII, so in a table any code page gives the same payments. A stray zero byte, as
 * some exports pad a name with, is marked and not dropped: inside an amount it must be an error.
 */
export function decodeTable(bytes: Uint8Array): string {
  if (encodingOf(bytes) !== 'utf-8') throw new Refusal('encoding')
  const unicode = decodeUnicode(bytes.filter((byte) => byte !== 0)) !== undefined
  return new TextDecoder(unicode ? 'utf-8' : 'windows-1252').decode(bytes).replaceAll('\0', '\uFFFD')
}
