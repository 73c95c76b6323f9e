import { checkLimit } from '../../core/cosmos/limits'
import { Refusal } from './Refusal'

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

/** For text that goes on chain, where a guessed code page would change what it says. */
export function requireUnicode(bytes: Uint8Array): string {
  const text = decodeUnicode(bytes)
  if (text === undefined) throw new Refusal('encoding')
  return text
}

/** Without a mark, UTF-16 shows in the zero half of each ASCII character. */
function encodingOf(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le'
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be'
  const zero = bytes.indexOf(0)
  if (zero < 0) return 'utf-8'
  return zero % 2 === 1 ? 'utf-16le' : 'utf-16be'
}
