import { MSG_KINDS } from '../cosmos/msgShape'
import {
  type Inferred,
  type InferredField,
  type InferredVariant,
  objectText,
  sampleOf,
  UNKNOWN,
} from './Inferred'
import { inferQuotedInteger, inferScalar } from './inferScalar'
import { fieldNamed, fieldOf, inside, namesIn, type ParserProbe } from './Place'
import { InferenceLimitError } from './Prober'

/** `within` names the types around this one. `words` gives the names that the bytecode holds. */
type TypeSearch = { within: string[]; words(): string[] }

const STRANGER = '__x'
const PROBE = objectText([[STRANGER, '0']])
const MOST_DEPTH = 20
const MOST_FIELDS = 100
const MOST_TUPLE_ITEMS = 8

/** Works out the type at a place, from what the parser says to values that are wrong for it. */
export function inferType(
  place: ParserProbe,
  search: TypeSearch,
  { refusal } = { refusal: place(PROBE) },
): Inferred {
  if (search.within.length >= MOST_DEPTH) return UNKNOWN
  const takes = (json: string) => place(json) === undefined
  const enter = (name: string): TypeSearch => ({ ...search, within: [...search.within, name] })
  // Two different types may have the same names, so a type counts as recursive only at its third nesting.
  const isEndless = (name: string) => search.within.filter((outer) => outer === name).length >= 2

  const variants = namesIn(refusal, 'variant', STRANGER)
  if (variants) {
    if (isEndless(String(variants))) return UNKNOWN
    // Do not probe a CosmosMsg's variants: it is edited as actions, which need only their names.
    if (isCosmosMsg(variants))
      return { kind: 'enum', variants: variants.map((name) => ({ name, type: UNKNOWN })) }
    return {
      kind: 'enum',
      variants: variants.map((name) => inferVariant(place, name, enter(String(variants)))),
    }
  }
  const fields = namesIn(refusal, 'field', STRANGER)
  if (fields) return isEndless(String(fields)) ? UNKNOWN : inferStruct(place, fields, enter(String(fields)))
  if (refusal === undefined && takes('"a"')) return { kind: 'unknown', sample: '{}' }
  const first = fieldNamed(refusal, 'missing')
  if (first !== undefined || (refusal === undefined && takes(`{"${STRANGER}":"a"}`)))
    return isEndless(`${first}…`) ? UNKNOWN : inferStruct(place, undefined, enter(`${first}…`))
  if (/did not match any variant/.test(refusal ?? '')) return UNKNOWN

  const scalar = inferScalar(place)
  if (scalar) return scalar
  const asList = place('[]')
  if (asList === undefined)
    return {
      kind: 'list',
      item: inferItem(
        inside(place, (json) => `[${json}]`),
        enter('[]'),
      ),
    }
  const size = Number(/invalid length 0, expected .*?\b(\d+)\b/.exec(asList)?.[1])
  if (size <= MOST_TUPLE_ITEMS) return inferTuple(place, size, enter('()'))
  if (takes('{}'))
    return {
      kind: 'map',
      item: inferItem(
        inside(place, (json) => `{"1":${json}}`),
        enter('{}'),
      ),
    }
  return inferQuotedInteger(place) ?? UNKNOWN
}

export function isCosmosMsg(variants: string[]): boolean {
  return (
    variants.includes('bank') &&
    variants.includes('wasm') &&
    variants.every((name) => MSG_KINDS.includes(name))
  )
}

function inferItem(place: ParserProbe, search: TypeSearch): Inferred {
  return { ...inferType(place, search), nullable: place('null') === undefined }
}

/** If the limits are used up, the variant's body stays raw JSON, so that every method is still listed. */
function inferVariant(choice: ParserProbe, name: string, search: TypeSearch): InferredVariant {
  try {
    const place = inside(choice, (json) => objectText([[name, json]]))
    const refusal = place(PROBE)
    const hasFields = /(unknown|missing) (field|variant) `/.test(refusal ?? '')
    if (hasFields) return { name, type: inferType(place, search, { refusal }) }
    return choice(JSON.stringify(name)) === undefined ? { name } : { name, type: inferItem(place, search) }
  } catch (error) {
    if (error instanceof InferenceLimitError) return { name, type: UNKNOWN }
    throw error
  }
}

/**
 * `names` are known if the struct refuses unknown fields. Otherwise its errors name only
 * missing required fields.
 */
function inferStruct(place: ParserProbe, names: string[] | undefined, search: TypeSearch): Inferred {
  const closed = names !== undefined
  // Some parsers reject a repeated key before reading any value. For those, probe with
  // "missing field" errors.
  const isEager = !closed && fieldNamed(place(`{"${STRANGER}":0,"${STRANGER}":0}`), 'duplicate') === STRANGER
  const placeOf = (name: string) =>
    isEager
      ? inside(
          place,
          (json) => objectText([[name, json]]),
          (refusal, json) => !json.startsWith('{') && refusal.includes('missing field'),
        )
      : fieldOf(place, name, closed)
  const toField = (name: string): InferredField => ({
    name,
    type: inferType(placeOf(name), search),
    required: false,
  })
  const fields = (names ?? []).map(toField)

  const given: [string, string][] = []
  while (given.length < MOST_FIELDS) {
    const refusal = place(objectText(given))
    if (refusal === undefined) break
    const name = fieldNamed(refusal, 'missing')
    const known = fields.find((one) => one.name === name)
    if (name === undefined || known?.required || (closed && !known)) return UNKNOWN
    const field = known ?? toField(name)
    if (!known) fields.push(field)
    field.required = true
    const sample = sampleOf(field.type)
    if (sample === undefined) {
      // No valid value is known for this field, so the parser never gets to report which
      // later fields are required.
      if (!closed) return UNKNOWN
      for (const later of fields.slice(fields.indexOf(field) + 1))
        later.required = placeOf(later.name)('null') !== undefined
      break
    }
    given.push([name, sample])
  }

  if (!closed && !isEager) {
    const candidates = search.words().filter((word) => !fields.some(({ name }) => name === word))
    fields.push(...findOptionalFields(place, candidates).slice(0, MOST_FIELDS).map(toField))
  }
  for (const field of fields.filter(({ required }) => !required))
    field.type = { ...field.type, nullable: placeOf(field.name)('null') === undefined }
  return { kind: 'struct', fields, closed }
}

function inferTuple(place: ParserProbe, size: number, search: TypeSearch): Inferred {
  const [items, samples]: [Inferred[], string[]] = [[], []]
  while (items.length < size) {
    const before = [...samples]
    const isShort = (refusal: string) => refusal.includes(`invalid length ${before.length + 1},`)
    const item = inferItem(
      inside(place, (json) => `[${[...before, json].join(',')}]`, isShort),
      search,
    )
    const sample = sampleOf(item)
    if (sample === undefined) return UNKNOWN
    items.push(item)
    samples.push(sample)
  }
  return { kind: 'tuple', items }
}

/**
 * Finds which of these words are fields of a struct that ignores unknown ones. Each word is
 * sent twice, which is an error only for a real field. The error names a field that accepts
 * null, and any other field is found by bisection.
 */
function findOptionalFields(struct: ParserProbe, words: string[]): string[] {
  if (words.length === 0) return []
  const refusal = struct(objectText(words.flatMap((word) => Array<[string, string]>(2).fill([word, 'null']))))
  if (refusal === undefined || fieldNamed(refusal, 'missing') !== undefined) return []
  if (words.length === 1) return words
  const at = words.indexOf(fieldNamed(refusal, 'duplicate') ?? '')
  if (at >= 0) return [...words.slice(at, at + 1), ...findOptionalFields(struct, words.slice(at + 1))]
  const half = words.length >> 1
  return [
    ...findOptionalFields(struct, words.slice(0, half)),
    ...findOptionalFields(struct, words.slice(half)),
  ]
}
