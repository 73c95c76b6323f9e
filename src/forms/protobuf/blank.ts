import type { Json, JsonObject } from '../../core/cosmos/json'
import { type OpenedAny, TYPE } from '../../core/cosmos/protobuf/OpenedAny'
import type { Schema } from '../../core/cosmos/protobuf/schema'
import { signerField } from '../../core/cosmos/protobuf/signerOf'
import { requireCodecs } from './requireCodecs'
import { isCoin } from './names'

/** What a new value starts as. Inner messages start unset, since some of them exclude each other. */
export function blankValue(schema: Schema): Json {
  switch (schema.kind) {
    case 'flag':
      return false
    case 'integer':
    case 'long':
      return '0'
    case 'enum':
      return schema.names[0] ?? ''
    case 'json':
      return '{}'
    case 'list':
      return []
    case 'timestamp':
      return null
    case 'any':
    case 'packet':
      return { [TYPE]: '' }
    case 'message':
      return Object.fromEntries(
        Object.entries(schema.fields).map(([name, field]) => [
          name,
          field.kind === 'message' && !isCoin(field) ? null : blankValue(field),
        ]),
      )
    default:
      return ''
  }
}

/** A new message of a known type, for `sender` to sign. */
export function blankAny(typeUrl: string, sender: string): OpenedAny {
  const schema = requireCodecs().knownType(typeUrl)?.schema
  const fields = schema ? (blankValue(schema) as JsonObject) : {}
  const signer = signerField(Object.keys(fields))
  return { [TYPE]: typeUrl, ...fields, ...(signer && { [signer]: sender }) }
}
