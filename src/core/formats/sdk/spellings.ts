import { isJsonObject, type Json, jsonAt } from '../../cosmos/json'
import { TYPE } from '../../cosmos/protobuf/OpenedAny'

/** How each family of tools writes a protobuf message as JSON. */
type JsonDialect = 'sdk' | 'amino' | 'cosmjs' | 'rawView'

/** `body` has the fields, or the bytes. */
export type Typed = { spelling: JsonDialect; type: string; body: Json | undefined }

/**
 * Splits a protobuf message, in any tool's spelling, into its type and its body. Undefined for anything else.
 */
export function asTyped(value: Json | undefined): Typed | undefined {
  if (!isJsonObject(value)) return undefined
  const { [TYPE]: sdkType, ...fields } = value
  if (typeof sdkType === 'string') return { spelling: 'sdk', type: sdkType, body: fields }
  const keys = Object.keys(value)

  // In wire form this is a CosmosMsg, whose bytes must stay as they are.
  const inner = keys.length === 1 ? (value.stargate ?? value.any) : undefined
  if (inner !== undefined) {
    const isWire = typeof jsonAt(inner, 'type_url') === 'string' && typeof jsonAt(inner, 'value') === 'string'
    const typed = isWire ? undefined : asTyped(inner)
    return typed && { ...typed, spelling: 'rawView' }
  }
  if (keys.length !== 2 || value.value === undefined) return undefined
  const url = value.typeUrl ?? value.type_url
  if (typeof url === 'string') return { spelling: 'cosmjs', type: url, body: value.value }
  if (typeof value.type !== 'string') return undefined
  return { spelling: value.type.startsWith('/') ? 'cosmjs' : 'amino', type: value.type, body: value.value }
}
