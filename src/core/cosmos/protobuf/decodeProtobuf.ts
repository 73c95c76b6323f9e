import { fromBase64 } from '@cosmjs/encoding'
import type { JsonObject } from '../json'
import { loadCodecs } from './loadCodecs'
import { BYTES } from './OpenedAny'

/**
 * The fields of a protobuf message, in the form that `OpenedAny` describes, with each nested `Any` opened.
 * Null unless the type is known and the fields encode to the same bytes again.
 */
export async function decodeProtobuf(typeUrl: string, base64: string): Promise<JsonObject | null> {
  const { openAny } = await loadCodecs()
  try {
    const opened = openAny({ typeUrl, value: fromBase64(base64) })
    return BYTES in opened ? null : opened
  } catch {
    // Not base64.
    return null
  }
}
