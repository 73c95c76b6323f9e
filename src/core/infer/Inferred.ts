export type Field = { name: string; type: Inferred; required: boolean }

/** A variant without `type` is a bare string. */
export type Variant = { name: string; type?: Inferred }

type Kinds =
  | { kind: 'unknown'; sample?: string }
  | { kind: 'boolean' }
  /** `isChecked` is true once the contract has been seen to check it as an address. */
  | { kind: 'text'; isChecked?: boolean }
  /** One of CosmWasm's own types that travel as strings, such as `Uint128`. */
  | { kind: 'named'; name: string; sample: string }
  | { kind: 'integer'; signed: boolean; bits: number }
  | { kind: 'list' | 'map'; item: Inferred }
  | { kind: 'tuple'; items: Inferred[] }
  | { kind: 'struct'; fields: Field[]; closed: boolean }
  | { kind: 'enum'; variants: Variant[] }

/** What a contract's parser has told of one of its types. */
export type Inferred = Kinds & { nullable?: boolean }

export const UNKNOWN: Inferred = { kind: 'unknown' }

export function objectText(entries: [string, string][]): string {
  return `{${entries.map(([name, value]) => `${JSON.stringify(name)}:${value}`).join(',')}}`
}

/** `full` fills in all that can be, with `text` for each string and the `turn`th variant of each enum. */
export type Filling = { turn: number; text(type: Inferred & { kind: 'text' }): string }

/** JSON that the parser takes for this type: by default the least. Undefined where none is known. */
export function sampleOf(type: Inferred, full?: Filling): string | undefined {
  if (type.nullable && !full) return 'null'
  return ownSample(type, full) ?? (type.nullable ? 'null' : undefined)
}

function ownSample(type: Inferred, full?: Filling): string | undefined {
  switch (type.kind) {
    case 'unknown':
    case 'named':
      return type.sample
    case 'boolean':
      return 'false'
    case 'text':
      return JSON.stringify(full?.text(type) ?? 'a')
    case 'integer':
      return '1'
    case 'list':
      return `[${(full && sampleOf(type.item, full)) ?? ''}]`
    case 'map':
      return '{}'
    case 'tuple': {
      const items = type.items.map((item) => sampleOf(item, full))
      return items.includes(undefined) ? undefined : `[${items.join(',')}]`
    }
    case 'struct': {
      const entries: [string, string][] = []
      for (const { name, type: inner, required } of type.fields) {
        const sample = required || full ? sampleOf(inner, full) : undefined
        if (sample !== undefined) entries.push([name, sample])
        else if (required) return undefined
      }
      return objectText(entries)
    }
    case 'enum': {
      const start = (full?.turn ?? 0) % type.variants.length
      for (const variant of [...type.variants.slice(start), ...type.variants.slice(0, start)]) {
        const sample = variantSample(variant, full)
        if (sample !== undefined) return sample
      }
      return undefined
    }
  }
}

export function variantSample({ name, type }: Variant, full?: Filling): string | undefined {
  if (!type) return JSON.stringify(name)
  const inner = sampleOf(type, full)
  return inner && objectText([[name, inner]])
}
