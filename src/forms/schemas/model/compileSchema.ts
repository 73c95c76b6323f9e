import { isJsonObject, type Json, jsonAt, type JsonObject } from '../../../core/cosmos/json'
import { bothOf, eitherOf } from './combine'
import { boundsOf, refineByName } from './cosmwasmTypes'
import { SchemaError } from './SchemaError'
import type { LazyType, SchemaType, StructField } from './SchemaType'

type Node = Json | undefined

/** Reads one message's JSON Schema. Throws a `SchemaError` where any part of it cannot be read. */
export function compileSchema(root: JsonObject): SchemaType {
  const compiled = new Map<Node, SchemaType>()
  const inProgress = new Set<Node>()
  const postponed: Node[] = []

  function compile(node: Node): SchemaType {
    if (node === false) return eitherOf([])
    if (!isJsonObject(node)) return { kind: 'any' }
    const known = compiled.get(node)
    if (known) return known

    inProgress.add(node)
    const alternatives = [node.oneOf, node.anyOf].filter(Array.isArray).map(compileAlternatives)
    const parts = [
      ownType(node, later),
      ...referenced(node),
      ...listAt(node.allOf).map(compile),
      ...alternatives,
    ]
    inProgress.delete(node)

    const whole = parts.reduce(bothOf)
    const type = typeof node.description === 'string' ? { ...whole, description: node.description } : whole
    compiled.set(node, type)
    return type
  }

  function compileAlternatives(nodes: Node[]): SchemaType {
    return eitherOf(nodes.map((node) => ({ title: nameIn(node), type: compile(node) })))
  }

  function referenced(node: JsonObject): SchemaType[] {
    const reference = node.$ref
    if (typeof reference !== 'string') return []
    // Some generators put the file's own name before the "#".
    const [start, ...steps] = reference.replace(/^[^#]*/, '').split('/')
    const target = start === '#' ? jsonAt(root, ...steps) : undefined
    if (target === undefined) throw new SchemaError('missingType', { reference })
    if (inProgress.has(target)) throw new SchemaError('circular', { reference })
    return [refineByName(steps.at(-1) ?? '', compile(target))]
  }

  function later(node: Node): LazyType {
    postponed.push(node)
    return () => compile(node)
  }

  const type = compile(root)
  // The list grows as it is walked. Compile everything now, so that no fault comes up in the
  // middle of a form.
  for (const node of postponed) compile(node)
  return type
}

function ownType(node: JsonObject, later: (node: Node) => LazyType): SchemaType {
  const values = node.const === undefined ? node.enum : [node.const]
  if (Array.isArray(values)) return eitherOf(values.map((value) => ({ type: { kind: 'constant', value } })))
  if (Array.isArray(node.type)) {
    return eitherOf(node.type.map((type) => ({ type: ownType({ ...node, type }, later) })))
  }

  switch (node.type ?? (node.properties && 'object')) {
    case undefined:
      return { kind: 'any' }
    case 'null':
      return { kind: 'constant', value: null }
    case 'boolean':
      return { kind: 'boolean' }
    case 'string':
      return { kind: 'text', minLength: numberAt(node.minLength), maxLength: numberAt(node.maxLength) }
    case 'number':
      return { kind: 'float' }
    case 'integer':
      return integerType(node)
    case 'array':
      return arrayType(node, later)
    case 'object':
      return objectType(node, later)
    default:
      throw new SchemaError('unknownType', { type: JSON.stringify(node.type) })
  }
}

function integerType({ format, minimum, maximum }: JsonObject): SchemaType {
  const [, unsigned, bits] = /^(u?)int(\d{1,3})$/.exec(String(format)) ?? []
  const bounds = bits ? boundsOf(!unsigned, Number(bits)) : undefined
  const exact = (bound: Node) => (Number.isSafeInteger(bound) ? BigInt(bound as number) : undefined)
  return {
    kind: 'integer',
    quoted: false,
    min: exact(minimum) ?? bounds?.min,
    max: exact(maximum) ?? bounds?.max,
  }
}

function arrayType(node: JsonObject, later: (node: Node) => LazyType): SchemaType {
  const items = node.prefixItems ?? node.items
  if (Array.isArray(items)) return { kind: 'tuple', items: items.map(later) }
  const [minItems, maxItems] = [numberAt(node.minItems), numberAt(node.maxItems)]
  return { kind: 'list', item: later(items), minItems, maxItems, unique: node.uniqueItems === true }
}

function objectType(node: JsonObject, later: (node: Node) => LazyType): SchemaType {
  const { properties, additionalProperties: others } = node
  if (!properties && others) return { kind: 'map', value: later(others) }
  const fields = Object.entries(isJsonObject(properties) ? properties : {}).map(
    ([key, field]): StructField => {
      const required = listAt(node.required).includes(key)
      const [tag, ...more] = listAt(jsonAt(field, 'enum'))
      const only = jsonAt(field, 'const') ?? (more.length === 0 ? tag : undefined)
      return { key, required, type: later(field), tag: required ? only : undefined }
    },
  )
  return { kind: 'struct', fields, closed: others === false }
}

function nameIn(node: Node): string | undefined {
  const name = jsonAt(node, 'title') ?? jsonAt(node, '$ref') ?? jsonAt(node, 'allOf', 0, '$ref')
  return typeof name === 'string' ? name.split('/').at(-1) : undefined
}

function listAt(node: Node): Json[] {
  return Array.isArray(node) ? node : []
}

function numberAt(node: Node): number | undefined {
  return typeof node === 'number' ? node : undefined
}
