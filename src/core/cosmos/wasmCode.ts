import { toHex } from '@cosmjs/encoding'
import { sha256 } from '@noble/hashes/sha2'
import { concatBytes } from '@noble/hashes/utils'

const GZIP_START = '1f8b08'
const WASM_START = '0061736d'
/** Several times what any chain stores, so that a small file cannot unpack until memory runs out. */
const MAX_CODE_BYTES = 32 * 2 ** 20

/**
 * The SHA-256 that the chain will record for this upload, gzipped or not. Null where it is not WebAssembly.
 */
export async function uploadChecksum(upload: Uint8Array): Promise<string | null> {
  const code = await unpackCode(upload)
  return code && startsWith(code, WASM_START) ? toHex(sha256(code)) : null
}

/** Decompresses a gzipped upload, and gives any other as it is. Null if it does not decompress. */
export async function unpackCode(upload: Uint8Array): Promise<Uint8Array | null> {
  return startsWith(upload, GZIP_START)
    ? through(new DecompressionStream('gzip'), upload).catch(() => null)
    : upload
}

/** Nodes take requests of about a megabyte, which many contracts fit only when gzipped. */
export async function compressCode(file: Uint8Array): Promise<Uint8Array> {
  return startsWith(file, WASM_START) ? through(new CompressionStream('gzip'), file) : file
}

function startsWith(bytes: Uint8Array, hex: string): boolean {
  return toHex(bytes.subarray(0, hex.length / 2)) === hex
}

async function through(
  stream: CompressionStream | DecompressionStream,
  bytes: Uint8Array,
): Promise<Uint8Array> {
  const writer = stream.writable.getWriter()
  // A write error is ignored here, since the stream's reader throws the same one.
  Promise.all([writer.write(bytes.slice()), writer.close()]).catch(() => undefined)
  const reader = stream.readable.getReader()
  const chunks: Uint8Array[] = []
  let size = 0
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    size += next.value.length
    if (size > MAX_CODE_BYTES) throw new Error('The code is larger than any chain stores')
    chunks.push(next.value)
  }
  return concatBytes(...chunks)
}
