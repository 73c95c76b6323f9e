import { checkLimit, type Limit } from '../cosmos/limits'

type Bytes = Uint8Array<ArrayBuffer>

export async function compress(bytes: Bytes): Promise<Bytes> {
  const stream = new Blob([bytes]).stream().pipeThrough(new CompressionStream('deflate'))
  return new Uint8Array(await new Response(stream).arrayBuffer())
}

/**
 * Stops at the limit, since a few kilobytes can unpack to gigabytes. `spent` is what counts
 * against it already.
 */
export async function decompress(
  bytes: Bytes,
  format: CompressionFormat,
  limit: Limit,
  spent = 0,
): Promise<Bytes> {
  let size = spent
  const meter = new TransformStream<Bytes, Bytes>({
    transform(chunk, controller) {
      checkLimit(limit, (size += chunk.length))
      controller.enqueue(chunk)
    },
  })
  const reader = inSlices(bytes).pipeThrough(new DecompressionStream(format)).pipeThrough(meter).getReader()
  const chunks: Bytes[] = []
  for (let next = await reader.read(); !next.done; next = await reader.read()) chunks.push(next.value)
  return new Uint8Array(await new Blob(chunks).arrayBuffer())
}

const SLICE_BYTES = 8192

/**
 * Feeds the bytes in slices. A browser decompresses a whole chunk at once, before the size
 * limit can be checked.
 */
function inSlices(bytes: Bytes): ReadableStream<BufferSource> {
  let start = 0
  return new ReadableStream({
    pull(controller) {
      if (start >= bytes.length) controller.close()
      else controller.enqueue(bytes.subarray(start, (start += SLICE_BYTES)))
    },
  })
}
