import { isLosslessNumber } from 'lossless-json'
import { isJsonObject, type Json, jsonAt, sameJson } from '../../../core/cosmos/json'
import type { SchemaType } from './SchemaType'

export function isNumber(value: unknown): boolean {
  return typeof value === 'number' || isLosslessNumber(value)
}

/** Whether the type's control can show the value, which may still be wrong. */
export function resembles(type: SchemaType, value: Json | undefined): boolean {
  switch (type.kind) {
    case 'any':
      return value !== undefined
    case 'constant':
      return value !== undefined && sameJson(type.value, value)
    case 'boolean':
      return typeof value === 'boolean'
    case 'text':
      return typeof value === 'string'
    case 'integer':
    case 'decimal':
    case 'float':
      // What is typed in a number's box is kept as a string until it is a number.
      return typeof value === 'string' || isNumber(value)
    case 'option':
      return value === null || resembles(type.inner, value)
    case 'list':
      return Array.isArray(value)
    case 'tuple':
      return Array.isArray(value) && value.length === type.items.length
    case 'map':
    case 'struct':
      return isJsonObject(value)
    case 'choice':
      return type.variants.some((variant) => isVariant(variant.type, value))
  }
}

/**
 * Whether the value is meant as this variant of an enum: it has the variant's tag, or else its required keys.
 */
export function isVariant(type: SchemaType, value: Json | undefined): boolean {
  if (!resembles(type, value)) return false
  if (type.kind !== 'struct') return true
  const tags = type.fields.filter(({ tag }) => tag !== undefined)
  if (tags.length > 0) return tags.every(({ key, tag }) => sameJson(jsonAt(value, key), tag))
  return type.fields.every(({ key, required }) => !required || jsonAt(value, key) !== undefined)
}
