import type { Json } from '../../../core/cosmos/json'

/** Inner types are worked out when asked for, since a type may contain itself. */
export type LazyType = () => SchemaType

export type StructField = {
  key: string
  type: LazyType
  required: boolean
  /** The one value of a field that tells an enum's variants apart. */
  tag?: Json
}

export type Variant = { name: string; type: SchemaType }

type Kinds = {
  any: object
  constant: { value: Json }
  boolean: object
  /** An address must belong to this chain, unless `ofAnyChain`. */
  text: {
    format?: 'address' | 'base64' | 'hex' | 'denom'
    ofAnyChain?: boolean
    minLength?: number
    maxLength?: number
  }
  /** A `quoted` integer is written as a string. */
  integer: {
    quoted: boolean
    min?: bigint
    max?: bigint
    unit?: 'timestamp' | 'perhapsTimestamp' | 'seconds'
  }
  /** A string with up to 18 decimal places. The bounds count units of the last place. */
  decimal: { min: bigint; max: bigint }
  float: object
  option: { inner: SchemaType }
  list: { item: LazyType; minItems?: number; maxItems?: number; unique: boolean }
  tuple: { items: LazyType[] }
  map: { value: LazyType }
  struct: { fields: StructField[]; closed: boolean; role?: 'coin' }
  choice: { variants: Variant[]; role?: 'cosmosMsg' }
}

export type TypeOf<Kind extends keyof Kinds> = {
  [K in Kind]: { kind: K; description?: string } & Kinds[K]
}[Kind]

/** A JSON Schema, reduced to the Rust type that it was written from. */
export type SchemaType = TypeOf<keyof Kinds>

export type ScalarType = TypeOf<'text' | 'integer' | 'decimal' | 'float'>

/** Keys and indexes from the top of a message. */
export type Path = (string | number)[]

export function isScalar(type: SchemaType): type is ScalarType {
  return ['text', 'integer', 'decimal', 'float'].includes(type.kind)
}

/** Whether this is a CosmosMsg or a list of them. */
export function holdsMessages(type: SchemaType): boolean {
  const item = type.kind === 'list' ? type.item() : type
  return item.kind === 'choice' && item.role === 'cosmosMsg'
}

export function pathText(path: Path): string {
  return path
    .map((step, index) => (typeof step === 'number' ? `[${step}]` : index ? `.${step}` : step))
    .join('')
}
