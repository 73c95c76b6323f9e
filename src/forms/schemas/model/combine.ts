import { stringifyJson } from '../../../core/cosmos/json'
import type { SchemaType, Variant } from './SchemaType'

/** A value of one of these types. With null among them, that is an option. */
export function eitherOf(alternatives: { title?: string; type: SchemaType }[]): SchemaType {
  const present = alternatives.filter(({ type }) => type.kind !== 'constant' || type.value !== null)
  const [first] = present
  if (!first && alternatives.length > 0) return { kind: 'constant', value: null }
  if (present.length === alternatives.length) return { kind: 'choice', variants: present.flatMap(variantsOf) }
  const inner = first && present.length === 1 ? first.type : eitherOf(present)
  return inner.kind === 'option' ? inner : { kind: 'option', inner, description: inner.description }
}

function variantsOf({ title, type }: { title?: string; type: SchemaType }): Variant[] {
  if (type.kind !== 'choice' || type.role) return [{ name: nameOf(type, title), type }]
  const [only] = type.variants
  // A documented unit variant is written as an enum of its own, which holds the description.
  if (only && type.variants.length === 1) {
    return [{ ...only, type: { ...only.type, description: only.type.description ?? type.description } }]
  }
  return type.variants
}

/** The tag, wherever serde puts it. An untagged variant goes by its type's name, its keys or its kind. */
function nameOf(type: SchemaType, title?: string): string {
  const asText = (value: unknown) => (typeof value === 'string' ? value : stringifyJson(value))
  if (type.kind === 'constant') return asText(type.value)
  if (type.kind !== 'struct') return title ?? type.kind
  const tag = type.fields.find((field) => field.tag !== undefined)?.tag
  return tag === undefined ? (title ?? (type.fields.map(({ key }) => key).join(', ') || '{}')) : asText(tag)
}

/** A value of both types at once, as with `#[serde(flatten)]`. */
export function bothOf(first: SchemaType, second: SchemaType): SchemaType {
  if (first.kind === 'any') return second
  if (second.kind === 'any') return first
  if (second.kind === 'choice') {
    return {
      ...second,
      variants: second.variants.map(({ name, type }) => ({ name, type: bothOf(first, type) })),
    }
  }
  if (first.kind === 'choice') return bothOf(second, first)
  if (first.kind !== 'struct' || second.kind !== 'struct') return second
  const own = first.fields.filter(({ key }) => !second.fields.some((field) => field.key === key))
  return { ...second, fields: [...own, ...second.fields], closed: first.closed || second.closed }
}
