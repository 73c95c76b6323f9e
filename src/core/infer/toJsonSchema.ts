import type { JsonObject } from '../cosmos/json'
import type { Inferred } from './Inferred'
import { isCosmosMsg } from './inferType'

/**
 * Field names that suggest an address. Used only for a text that the contract was not seen to use, such as
 * one that it merely stores.
 */
const ADDRESS_NAME =
  /(^|_)(addr|address|addresses|recipient|spender|owner|admin|admins|minter|operator|contract|vetoer|approver|voter|proposer|delegator)$/
const TIME_NAME = /(^|_)(time|timestamp|at|deadline|expires|expiry)$/

/** Writes what was inferred as `cargo schema` would, so that it gives the same forms. */
export function toJsonSchema(root: Inferred): JsonObject {
  const definitions: JsonObject = {}
  function named(name: string, definition: JsonObject): JsonObject {
    definitions[name] = definition
    return { $ref: `#/definitions/${name}` }
  }
  const object = (properties: JsonObject, required: string[], closed: boolean) => ({
    type: 'object',
    properties,
    required,
    ...(closed && { additionalProperties: false }),
  })

  /** `name` is that of the nearest field or variant. */
  function write(type: Inferred, name: string): JsonObject {
    const schema = writeOwn(type, name)
    return type.nullable ? { anyOf: [schema, { type: 'null' }] } : schema
  }

  function writeOwn(type: Inferred, name: string): JsonObject {
    switch (type.kind) {
      case 'unknown':
        return {}
      case 'boolean':
        return { type: 'boolean' }
      case 'text': {
        const isLikely = type.use ? type.use === 'likelyAddress' : ADDRESS_NAME.test(name)
        const address = type.use === 'address' ? 'Addr' : isLikely && 'AddrOfAnyChain'
        return address ? named(address, { type: 'string' }) : { type: 'string' }
      }
      case 'named': {
        const own = named(type.name, { type: 'string' })
        // A Timestamp parses as a Uint64. Only in an Expiration is it sure to count nanoseconds.
        if (type.name !== 'Uint64' || !TIME_NAME.test(name)) return own
        return named(name === 'at_time' ? 'Timestamp' : 'PerhapsTimestamp', own)
      }
      case 'integer':
        return { type: 'integer', format: `${type.signed ? '' : 'u'}int${type.bits}` }
      case 'list':
        return { type: 'array', items: write(type.item, name) }
      case 'map':
        return { type: 'object', additionalProperties: write(type.item, '') }
      case 'tuple':
        return { type: 'array', items: type.items.map((item) => write(item, '')) }
      case 'struct': {
        const properties = Object.fromEntries(
          type.fields.map((field) => [field.name, write(field.type, field.name)]),
        )
        const schema = object(
          properties,
          type.fields.flatMap((field) => (field.required ? [field.name] : [])),
          type.closed,
        )
        return shapeOf(type.fields) === 'amount Uint128,denom text' ? named('Coin', schema) : schema
      }
      case 'enum': {
        const oneOf = type.variants.map((variant) =>
          variant.type
            ? object({ [variant.name]: write(variant.type, variant.name) }, [variant.name], true)
            : { type: 'string', enum: [variant.name] },
        )
        if (isCosmosMsg(type.variants.map((variant) => variant.name))) return named('CosmosMsg', { oneOf })
        return shapeOf(type.variants) === 'height integer,time integer'
          ? named('Duration', { oneOf })
          : { oneOf }
      }
    }
  }

  return { ...write(root, ''), definitions }
}

function shapeOf(parts: { name: string; type?: Inferred }[]): string {
  const shapes = parts.map(
    ({ name, type }) =>
      `${name} ${type?.kind === 'named' ? type.name : type?.kind}${type?.nullable ? '?' : ''}`,
  )
  return String(shapes.sort())
}
