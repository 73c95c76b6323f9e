import { type Inferred, listText, sampleOf, structText } from './Inferred'

type Text = Inferred & { kind: 'text' }

/**
 * A text within a message. `name` is that of its field or variant, and `path` has the types that enclose it.
 */
export type TextPlace = { text: Text; name: string; path: Inferred[] }

/** The amount in trial messages. An amount of 1 is often rounded to zero before anyone is paid. */
export const TRIAL_AMOUNT = '1000'

export function textPlaces(type: Inferred, name = '', outer: Inferred[] = []): TextPlace[] {
  const path = [...outer, type]
  switch (type.kind) {
    case 'text':
      return [{ text: type, name, path }]
    case 'list':
      return textPlaces(type.item, name, path)
    case 'tuple':
      return type.items.flatMap((item) => textPlaces(item, name, path))
    case 'struct':
      return type.fields.flatMap((field) => textPlaces(field.type, field.name, path))
    case 'enum':
      return type.variants.flatMap((variant) =>
        variant.type ? textPlaces(variant.type, variant.name, path) : [],
      )
    default:
      return []
  }
}

/**
 * A message with `value` at `place`, and only what it needs besides. `other` gives the other
 * texts. `turn` picks among the variants of an enum, and each item of a tuple takes the next,
 * as a pair of a coin and a token would.
 */
export function trialMessage(
  place: TextPlace,
  value: string,
  turn: number,
  other: (name: string) => string,
): string | undefined {
  const leadsThere = (type?: Inferred) => type !== undefined && place.path.includes(type)

  function write(type: Inferred, name: string, at: number): string | undefined {
    if (type.nullable && !leadsThere(type)) return 'null'
    switch (type.kind) {
      case 'text':
        return JSON.stringify(type === place.text ? value : other(name))
      case 'named':
        return /^Uint(128|256)$/.test(type.name) ? `"${TRIAL_AMOUNT}"` : type.sample
      case 'list':
        return `[${write(type.item, name, at) ?? ''}]`
      case 'tuple':
        return listText(type.items.map((item, index) => write(item, name, at + index)))
      case 'struct':
        return structText(
          type.fields
            .filter((field) => field.required || leadsThere(field.type))
            .map((field) => [field.name, write(field.type, field.name, at)]),
        )
      case 'enum': {
        const variant =
          type.variants.find((one) => leadsThere(one.type)) ?? type.variants[at % type.variants.length]
        const own = variant?.type && structText([[variant.name, write(variant.type, variant.name, at)]])
        return own ?? sampleOf({ ...type, nullable: false })
      }
      default:
        return sampleOf(type)
    }
  }
  return write(place.path[0] ?? place.text, '', turn)
}
