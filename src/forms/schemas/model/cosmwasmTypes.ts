import type { SchemaType, StructField } from './SchemaType'

const TEXT_FORMATS = new Map([
  ['Addr', 'address'],
  ['Binary', 'base64'],
  ['HexBinary', 'hex'],
  ['Checksum', 'hex'],
] as const)

export function boundsOf(signed: boolean, bits: number): { min: bigint; max: bigint } {
  const count = 2n ** BigInt(bits)
  return signed ? { min: -count / 2n, max: count / 2n - 1n } : { min: 0n, max: count - 1n }
}

/**
 * Adds what a schema leaves unsaid about CosmWasm's own types, most of which it calls plain strings. Their
 * descriptions are written for Rust programmers, and are dropped. `AddrOfAnyChain` and `PerhapsTimestamp` are
 * what inference writes where only a field's name speaks for its type.
 */
export function refineByName(name: string, type: SchemaType): SchemaType {
  if (type.kind === 'text') return namedText(name) ?? type
  if (name === 'Timestamp' && type.kind === 'integer')
    return { ...type, description: undefined, unit: 'timestamp' }
  if (name === 'PerhapsTimestamp' && type.kind === 'integer') return { ...type, unit: 'perhapsTimestamp' }
  if (name === 'Coin' && type.kind === 'struct' && keysOf(type.fields) === 'amount,denom') {
    return {
      ...withField(type, 'denom', () => ({ kind: 'text', format: 'denom' })),
      role: 'coin',
    } as SchemaType
  }
  if (type.kind !== 'choice') return type
  if (/^CosmosMsg(_for_|$)/.test(name)) return { kind: 'choice', variants: type.variants, role: 'cosmosMsg' }
  if (name === 'Expiration') return { kind: 'choice', variants: type.variants }
  if (name !== 'Duration') return type
  const inSeconds = (time: SchemaType): SchemaType =>
    time.kind === 'integer' ? { ...time, unit: 'seconds' } : time
  const variants = type.variants.map((variant) => ({
    ...variant,
    type: withField(variant.type, 'time', inSeconds),
  }))
  return { kind: 'choice', variants }
}

function namedText(name: string): SchemaType | undefined {
  const [, sign, bits] = /^(Ui|I)nt(64|128|256|512)$/.exec(name) ?? []
  if (bits) return { kind: 'integer', quoted: true, ...boundsOf(sign === 'I', Number(bits)) }
  const decimal = /^(Signed)?Decimal(256)?$/.exec(name)
  if (decimal) return { kind: 'decimal', ...boundsOf(decimal[1] !== undefined, Number(decimal[2] ?? 128)) }
  if (name === 'AddrOfAnyChain') return { kind: 'text', format: 'address', ofAnyChain: true }
  const format = TEXT_FORMATS.get(name as 'Addr')
  return format && { kind: 'text', format }
}

function keysOf(fields: StructField[]): string {
  return String(fields.map(({ key }) => key).sort())
}

function withField(type: SchemaType, key: string, change: (field: SchemaType) => SchemaType): SchemaType {
  if (type.kind !== 'struct') return type
  const fields = type.fields.map((field) =>
    field.key === key ? { ...field, type: () => change(field.type()) } : field,
  )
  return { ...type, fields }
}
