import { isJsonObject, type Json, jsonAt, JsonError, parseJson } from '../../cosmos/json'
import { toText } from '../sdk/bytes'

/**
 * Reads JSON as a Rust contract does: the same refusals in the same words, with fields in their declared
 * order and null for an absent option. Writing the result back gives the bytes that the contract would write.
 */
export type SerdeShape<T> = (json: Json | undefined) => T
export type Infer<S> = S extends SerdeShape<infer T> ? T : never
export type SerdeFields = Record<string, SerdeShape<unknown>>
export type Struct<F extends SerdeFields> = { [K in keyof F]: Infer<F[K]> }
type OneOf<F extends SerdeFields> = { [K in keyof F]: Record<K, Infer<F[K]>> }[keyof F]

export class SerdeError extends Error {}

/** A fraction where an integer belongs. The contract reads the digits, so its container meets the rest. */
export class FractionError extends SerdeError {}

function inContainer<T>(expected: string, read: () => T): T {
  try {
    return read()
  } catch (error) {
    throw error instanceof FractionError ? new SerdeError(`Expected this character to ${expected}.`) : error
  }
}

const FIELD_END = "be either a `','` or a `'}'`"
const VARIANT_END = 'start a JSON value'

export function invalidType(): never {
  throw new SerdeError('Invalid type')
}

export function readJson<T>(shape: SerdeShape<T>, bytes: Uint8Array): T {
  try {
    return shape(parseJson(toText(bytes)))
  } catch (error) {
    if (!(error instanceof JsonError)) throw error
    throw new SerdeError(error.reason.replace(/^Repeated key "(.*)"$/, 'duplicate field `$1`'))
  }
}

const optionalShapes = new WeakSet<SerdeShape<unknown>>()

export function option<T>(shape: SerdeShape<T>): SerdeShape<T | null> {
  const optional: SerdeShape<T | null> = (json) => (json === undefined || json === null ? null : shape(json))
  optionalShapes.add(optional)
  return optional
}

export function list<T>(shape: SerdeShape<T>): SerdeShape<T[]> {
  return (json) => (Array.isArray(json) ? json.map((item) => shape(item)) : invalidType())
}

/** A struct that refuses unknown fields. */
export const struct = <F extends SerdeFields>(fields: F) => readFields(fields, 'refuse')

/** A struct that drops unknown fields. */
export const openStruct = <F extends SerdeFields>(fields: F) => readFields(fields, 'drop')

/** An enum whose variants hold data: an object with one key. */
export function oneOf<F extends SerdeFields>(variants: F): SerdeShape<OneOf<F>> {
  return (json) => {
    const [name, value] = readVariant<unknown>(variants, json)
    return { [name]: value } as OneOf<F>
  }
}

/** Like `oneOf`, but gives the variant's value alone. */
export function anyVariant<T>(variants: Record<string, SerdeShape<T>>): SerdeShape<T> {
  return (json) => readVariant(variants, json)[1]
}

/** An enum of bare strings. */
export function word<const T extends string>(...words: T[]): SerdeShape<T> {
  return (json) => {
    const name = variantName(json)
    const known = words.find((candidate) => candidate === name) ?? refuseUnknown('variant', name, words)
    return typeof json === 'string' ? known : invalidType()
  }
}

function readFields<F extends SerdeFields>(
  fields: F,
  unknownFields: 'refuse' | 'drop',
): SerdeShape<Struct<F>> {
  return (json) => {
    if (!isJsonObject(json)) return invalidType()
    const given = new Map<string, unknown>()
    for (const [name, value] of Object.entries(json)) {
      if (Object.hasOwn(fields, name))
        given.set(
          name,
          inContainer(FIELD_END, () => fields[name]?.(value)),
        )
      else if (unknownFields === 'refuse') refuseUnknown('field', name, Object.keys(fields))
    }
    const entries = Object.entries(fields).map(([name, shape]) => {
      if (!given.has(name) && !optionalShapes.has(shape)) throw new SerdeError(`missing field \`${name}\``)
      return [name, given.get(name) ?? null]
    })
    return Object.fromEntries(entries) as Struct<F>
  }
}

function readVariant<T>(variants: Record<string, SerdeShape<T>>, json: Json | undefined): [string, T] {
  const name = variantName(json)
  const shape = Object.hasOwn(variants, name) ? variants[name] : undefined
  if (!shape) return refuseUnknown('variant', name, Object.keys(variants))
  if (!isJsonObject(json)) return invalidType()
  const value = inContainer(VARIANT_END, () => shape(jsonAt(json, name)))
  if (Object.keys(json).length > 1) throw new SerdeError(`Expected this character to ${VARIANT_END}.`)
  return [name, value]
}

function variantName(json: Json | undefined): string {
  if (typeof json === 'string') return json
  if (!isJsonObject(json)) throw new SerdeError('Expected to parse either a `true`, `false`, or a `null`.')
  return Object.keys(json)[0] ?? invalidType()
}

function refuseUnknown(kind: 'field' | 'variant', name: string, known: string[]): never {
  const quoted = known.map((candidate) => `\`${candidate}\``)
  const choices = quoted.length > 2 ? `one of ${quoted.join(', ')}` : quoted.join(' or ')
  const hint = choices ? `expected ${choices}` : `there are no ${kind}s`
  throw new SerdeError(`unknown ${kind} \`${name}\`, ${hint}`)
}
