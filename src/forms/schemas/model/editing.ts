import { isJsonObject, type Json, jsonAt } from '../../../core/cosmos/json'
import type { Path, SchemaType } from './SchemaType'

/**
 * What a new field starts with. Nothing is chosen for the user, and nothing optional is filled in. `within`
 * holds the parts of the enclosing types, so that one which contains itself comes to an end.
 */
export function blankOf(type: SchemaType, within: unknown[] = []): Json {
  switch (type.kind) {
    case 'constant':
      return type.value
    case 'boolean':
      return false
    case 'text':
    case 'integer':
    case 'decimal':
    case 'float':
      return ''
    case 'list':
      return []
    case 'map':
      return {}
    case 'tuple':
      return within.includes(type.items)
        ? null
        : type.items.map((item) => blankOf(item(), [...within, type.items]))
    case 'struct': {
      if (within.includes(type.fields)) return null
      const required = type.fields.filter((field) => field.required)
      return Object.fromEntries(
        required.map((field) => [field.key, field.tag ?? blankOf(field.type(), [...within, type.fields])]),
      )
    }
    default:
      return null
  }
}

/** A copy of `root` with `value` at `path`. Undefined takes the key or item out. */
export function withValueAt(root: Json | undefined, path: Path, value: Json | undefined): Json | undefined {
  const [step, ...rest] = path
  if (step === undefined) return value
  const inner = withValueAt(jsonAt(root, step), rest, value)
  if (typeof step === 'number') {
    return (Array.isArray(root) ? root : []).toSpliced(step, 1, ...(inner === undefined ? [] : [inner]))
  }
  const entries = Object.entries({ ...(isJsonObject(root) ? root : {}), [step]: inner })
  return Object.fromEntries(entries.filter(([, field]) => field !== undefined))
}
