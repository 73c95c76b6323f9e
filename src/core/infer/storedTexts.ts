import { toBech32 } from '@cosmjs/encoding'
import { isAddress } from '../cosmos/address'
import { fromBase64Json } from '../cosmos/base64Json'
import { isJsonObject, type Json } from '../cosmos/json'
import { fromBase64, toBase64 } from '../vm/sdk/bytes'

/** `name` is that of the nearest field. */
export type NamedText = { name: string; text: string }

export function textsIn(value: Json | undefined, name = ''): NamedText[] {
  if (typeof value === 'string') return [{ name, text: value }]
  if (Array.isArray(value)) return value.flatMap((item) => textsIn(item, name))
  return isJsonObject(value) ? Object.entries(value).flatMap(([key, inner]) => textsIn(inner, key)) : []
}

/** The texts in a stored value. None where it is not JSON. */
export function storedTexts(bytes: Uint8Array | undefined): NamedText[] {
  const json = bytes && fromBase64Json(toBase64(bytes))
  return json && 'value' in json ? textsIn(json.value) : []
}

/** An address as it is, or as the base64 of its 20 or 32 bytes. */
export function addressIn(text: string, prefix: string): string | undefined {
  if (isAddress(text, prefix)) return text
  return /^([\w+/]{27}|[\w+/]{43})=$/.test(text) && !text.includes('_')
    ? toBech32(prefix, fromBase64(text))
    : undefined
}
