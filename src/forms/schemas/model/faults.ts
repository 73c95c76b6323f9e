import { t } from 'i18next'
import { type Json, jsonAt, type JsonObject, sameJson } from '../../../core/cosmos/json'
import { isVariant, resembles } from './resembles'
import { scalarFault } from './scalarFault'
import { isScalar, type Path, type SchemaType, type TypeOf, type Variant } from './SchemaType'

/** Holds text that is not JSON yet, so that it is kept in the message and can never pass. */
export const UNREAD_KEY = '(not JSON)'

export type Fault = { path: Path; message: string }

type Value = Json | undefined

/** One value inside another. Without `type`, the schema does not know it. */
type Part = { step: string | number; value: Value; type?: SchemaType; required: boolean }

/**
 * The first thing in the value that the contract would not accept. `prefix` is that of the chain's addresses.
 */
export function firstFault(type: SchemaType, value: Value, prefix: string): Fault | undefined {
  const message = ownFault(type, value, prefix)
  if (message) return { path: [], message }
  if (type.kind === 'option') return value === null ? undefined : firstFault(type.inner, value, prefix)
  if (type.kind === 'choice') {
    const faults = candidates(type, value).map((variant) => firstFault(variant.type, value, prefix))
    return faults.includes(undefined) ? undefined : faults[0]
  }
  for (const part of partsOf(type, value)) {
    if (part.value === undefined && !part.required) continue
    const unknown = type.kind === 'struct' && type.closed ? t('schemas.fault.unknownKey') : undefined
    const fault = part.type
      ? firstFault(part.type, part.value, prefix)
      : unknown && { path: [], message: unknown }
    if (fault) return { ...fault, path: [part.step, ...fault.path] }
  }
  return undefined
}

/** What is wrong with the value itself, leaving aside the values inside it. */
export function ownFault(type: SchemaType, value: Value, prefix: string): string | undefined {
  if (type.kind === 'option') return value === null ? undefined : ownFault(type.inner, value, prefix)
  if (value === undefined || !resembles(type, value)) {
    if (type.kind === 'choice') return t('schemas.fault.choice')
    return t((value ?? null) === null ? 'validation.required' : `schemas.fault.kind.${type.kind}`)
  }
  if (isScalar(type)) return scalarFault(type, value, prefix)
  if (type.kind === 'any' && jsonAt(value, UNREAD_KEY) !== undefined) return t('schemas.fault.json')
  return type.kind === 'list' ? listFault(type, value as Json[]) : undefined
}

function listFault({ minItems = 0, maxItems = Infinity, unique }: TypeOf<'list'>, items: Json[]) {
  if (items.length < minItems) return t('schemas.fault.tooFew', { count: minItems })
  if (items.length > maxItems) return t('schemas.fault.tooMany', { count: maxItems })
  const repeats =
    unique && items.some((item, index) => items.slice(0, index).some((other) => sameJson(item, other)))
  return repeats ? t('schemas.fault.repeated') : undefined
}

/**
 * The variant that the value is: like serde, the first that takes it, or else the first that it looks like.
 */
export function variantOf(type: TypeOf<'choice'>, value: Value, prefix: string): Variant | undefined {
  const variants = candidates(type, value)
  if (variants.length < 2) return variants[0]
  return variants.find((variant) => !firstFault(variant.type, value, prefix)) ?? variants[0]
}

function candidates(type: TypeOf<'choice'>, value: Value): Variant[] {
  return type.variants.filter((variant) => isVariant(variant.type, value))
}

/** Every value inside a list, tuple, map or struct, and each field that a struct lacks. */
export function partsOf(type: SchemaType, value: Value): Part[] {
  if (!resembles(type, value)) return []
  const entries = () => Object.entries(value as JsonObject)
  const part = (step: string | number, inner?: SchemaType, required = true): Part => ({
    step,
    value: jsonAt(value, step),
    type: inner,
    required,
  })
  switch (type.kind) {
    case 'list':
      return entries().map((_, index) => part(index, type.item()))
    case 'tuple':
      return type.items.map((item, index) => part(index, item()))
    case 'map':
      return entries().map(([key]) => part(key, type.value()))
    case 'struct': {
      const unknown = entries().filter(([key]) => !type.fields.some((field) => field.key === key))
      return [
        ...type.fields.map((field) => part(field.key, field.type(), field.required)),
        ...unknown.map(([key]) => part(key)),
      ]
    }
    default:
      return []
  }
}
