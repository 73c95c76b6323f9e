import { fromBase64, fromUtf8 } from '@cosmjs/encoding'
import { isBase64 } from './isBase64'
import { stringifyJson } from './json'

const MAX_DEPTH = 8

/**
 * The text of a value, and of all that base64 wraps within it, protobuf included. It is for finding words in.
 */
export function unwrappedText(value: unknown): string {
  return unwrap(stringifyJson(value), MAX_DEPTH).join('\n')
}

function unwrap(escaped: string, depth: number): string[] {
  const text = escaped.replace(/\\u([\da-f]{4})/gi, (_, code: string) =>
    String.fromCharCode(parseInt(code, 16)),
  )
  if (depth === 0) return [text]
  const wrapped = (text.match(/[A-Za-z0-9+/]{12,}={0,2}/g) ?? []).filter(
    (run) => /[A-Z]/.test(run) && isBase64(run),
  )
  return [text, ...wrapped.flatMap((run) => unwrap(fromUtf8(fromBase64(run), true), depth - 1))]
}
