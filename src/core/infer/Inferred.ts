export type InferredField = { name: string; type: Inferred; required: boolean }

/** A variant without `type` is a bare string. */
export type InferredVariant = { name: string; type?: Inferred }

/**
 * What the contract was seen to do with a text. `address`: it validates, queries or pays it. `likelyAddress`:
 * it puts the text where it otherwise has an address, or treats another field of that name as one. `anyText`:
 * it validates the text, but continues if it is not an address.
 */
export type TextUse = 'address' | 'likelyAddress' | 'anyText'

type Kinds =
  | { kind: 'unknown'; sample?: string }
  | { kind: 'boolean' }
  | { kind: 'text'; use?: TextUse }
  /** One of CosmWasm's own types that travel as strings, such as `Uint128`. */
  | { kind: 'named'; name: string; sample: string }
  | { kind: 'integer'; signed: boolean; bits: number }
  | { kind: 'list' | 'map'; item: Inferred }
  | { kind: 'tuple'; items: Inferred[] }
  | { kind: 'struct'; fields: InferredField[]; closed: boolean }
  | { kind: 'enum'; variants: InferredVariant[] }

/** A type of a contract's message, as inferred from its parser's errors. */
export type Inferred = Kinds & { nullable?: boolean }

export const UNKNOWN: Inferred = { kind: 'unknown' }

export function objectText(entries: [string, string][]): string {
  return `{${entries.map(([name, value]) => `${JSON.stringify(name)}:${value}`).join(',')}}`
}

/** The smallest JSON that the parser accepts for this type. Undefined if none is known. */
export function sampleOf(type: Inferred): string | undefined {
  if (type.nullable) return 'null'
  switch (type.kind) {
    case 'unknown':
    case 'named':
      return type.sample
    case 'boolean':
      return 'false'
    case 'text':
      return '"a"'
    case 'integer':
      return '1'
    case 'list':
      return '[]'
    case 'map':
      return '{}'
    case 'tuple':
      return listText(type.items.map(sampleOf))
    case 'struct':
      return structText(
        type.fields.filter(({ required }) => required).map((field) => [field.name, sampleOf(field.type)]),
      )
    case 'enum':
      return type.variants
        .map(({ name, type: inner }) =>
          inner ? structText([[name, sampleOf(inner)]]) : JSON.stringify(name),
        )
        .find((sample) => sample !== undefined)
  }
}

/** A JSON list of these items. Undefined if any item is undefined. */
export function listText(items: (string | undefined)[]): string | undefined {
  return items.includes(undefined) ? undefined : `[${items.join(',')}]`
}

/** A JSON object of these entries. Undefined if any value is undefined. */
export function structText(entries: [string, string | undefined][]): string | undefined {
  const isWhole = (entry: [string, string | undefined]): entry is [string, string] => entry[1] !== undefined
  return entries.every(isWhole) ? objectText(entries) : undefined
}
