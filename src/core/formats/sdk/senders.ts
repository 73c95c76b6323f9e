import { fromBase64 } from '@cosmjs/encoding'
import { fromBase64Json } from '../../cosmos/base64Json'
import { isJsonObject, type Json, jsonAt, listAt } from '../../cosmos/json'
import { joinPath } from '../../cosmos/msgShape'
import { openAny } from '../../cosmos/protobuf/openAny'
import { BYTES, type OpenedAny } from '../../cosmos/protobuf/OpenedAny'
import { signerField } from '../../cosmos/protobuf/signerOf'

/** Changes the signer, and nothing else. */
export function withSigner(opened: OpenedAny, sender: string): OpenedAny {
  const [input, ...others] = listAt(opened, 'inputs')
  if (isJsonObject(input)) return { ...opened, inputs: [{ ...input, address: sender }, ...others] }
  const names = Object.keys(opened)
  const field = signerField(names.filter((name) => opened[name])) ?? signerField(names)
  return field ? { ...opened, [field]: sender } : opened
}

/** Every place in a message that has `address`, also inside the base64 and protobuf that it carries. */
export function placesOf(address: string, value: Json | undefined, path = ''): string[] {
  if (Array.isArray(value))
    return value.flatMap((item, index) => placesOf(address, item, joinPath(path, index)))
  if (typeof value === 'string') {
    if (value.includes(address)) return [path]
    const inner = fromBase64Json(value)
    if ('value' in inner) return placesOf(address, inner.value, path)
    return inner.fault !== 'notBase64' && new TextDecoder().decode(fromBase64(value)).includes(address)
      ? [path]
      : []
  }
  if (!isJsonObject(value)) return []
  const [typeUrl, bytes] = [jsonAt(value, 'type_url'), jsonAt(value, 'value')]
  const isPacked = typeof typeUrl === 'string' && typeof bytes === 'string'
  const fields = isPacked ? openAny({ typeUrl, value: fromBase64(bytes) }) : value
  return Object.entries(fields).flatMap(([key, field]) =>
    placesOf(address, field, key === BYTES ? path : joinPath(path, key)),
  )
}
