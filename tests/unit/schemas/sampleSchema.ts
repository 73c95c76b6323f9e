/** A contract with every shape that serde gives a message, written as schemars writes it. */

export const ref = (name) => ({ $ref: `#/definitions/${name}` })
export const struct = (properties, required = Object.keys(properties)) => ({
  type: 'object',
  required,
  properties,
  additionalProperties: false,
})
export const tag = (...names) => ({ type: 'string', enum: names })
export const text = { type: 'string' }
export const u64 = { type: 'integer', format: 'uint64', minimum: 0 }
export const orNull = (schema) => ({ anyOf: [schema, { type: 'null' }] })
export const variant = (name, schema) => struct({ [name]: schema })

const definitions = {
  Addr: text,
  Binary: text,
  HexBinary: text,
  Decimal: text,
  Int64: text,
  Uint64: text,
  Uint128: text,
  Timestamp: { allOf: [ref('Uint64')] },
  Coin: struct({ amount: ref('Uint128'), denom: text }),
  Duration: { oneOf: [variant('height', u64), variant('time', u64)] },
  Expiration: {
    oneOf: [variant('at_height', u64), variant('at_time', ref('Timestamp')), variant('never', struct({}))],
  },
  CosmosMsg_for_Empty: {
    oneOf: [
      variant('bank', {
        oneOf: [variant('send', struct({ to_address: text, amount: { type: 'array', items: ref('Coin') } }))],
      }),
    ],
  },
  Internal: {
    oneOf: [
      struct({ type: tag('circle'), radius: u64 }),
      struct({ type: tag('square'), side: u64 }),
      struct({ type: tag('dot') }),
    ],
  },
  Adjacent: { oneOf: [struct({ t: tag('word'), c: text }), struct({ t: tag('count'), c: u64 })] },
  Untagged: { anyOf: [u64, struct({ name: text }), { type: 'array', items: { type: 'boolean' } }] },
  Flattened: {
    type: 'object',
    required: ['id'],
    properties: { id: u64 },
    oneOf: [
      { type: 'object', required: ['left'], properties: { left: text } },
      { type: 'object', required: ['right'], properties: { right: u64 } },
    ],
  },
  Rule: {
    oneOf: [
      variant('not', ref('Rule')),
      variant('all', { type: 'array', items: ref('Rule') }),
      tag('yes', 'no'),
    ],
  },
  Chain: struct({ link: u64, next: orNull(ref('Chain')) }, ['link']),
}

const message = (title, body) => ({
  $schema: 'http://json-schema.org/draft-07/schema#',
  title,
  ...body,
  definitions,
})

export const sampleSchema = {
  contract_name: 'sampler',
  instantiate: message(
    'InstantiateMsg',
    struct({ on: { type: 'boolean' }, memo: { type: ['string', 'null'] } }, ['on']),
  ),
  execute: message('ExecuteMsg', {
    oneOf: [
      tag('pause'),
      variant('newtype', ref('Uint128')),
      variant('pair', { type: 'array', items: [u64, text], minItems: 2, maxItems: 2 }),
      variant('internal', ref('Internal')),
      variant('adjacent', ref('Adjacent')),
      variant('untagged', ref('Untagged')),
      variant('flattened', ref('Flattened')),
      variant('rule', ref('Rule')),
      variant('chain', ref('Chain')),
      variant('weights', { type: 'object', additionalProperties: ref('Decimal') }),
      variant('names', { type: 'array', items: text, uniqueItems: true }),
      variant(
        'raw',
        struct({ value: true, bytes: ref('Binary'), hash: ref('HexBinary'), delta: ref('Int64') }),
      ),
      variant('relay', struct({ msgs: { type: 'array', items: ref('CosmosMsg_for_Empty') } })),
      variant('relay_one', ref('CosmosMsg_for_Empty')),
      {
        description: 'Locks a coin for someone.',
        ...variant(
          'lock',
          struct(
            { to: ref('Addr'), coin: ref('Coin'), period: ref('Duration'), until: orNull(ref('Expiration')) },
            ['to', 'coin', 'period'],
          ),
        ),
      },
    ],
  }),
  query: message('QueryMsg', { oneOf: [variant('lock', struct({ id: u64 }))] }),
  migrate: null,
}
