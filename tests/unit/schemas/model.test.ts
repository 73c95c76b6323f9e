import { describe, expect, test } from 'vitest'
import { describeFault } from '../../../src/forms/schemas/describe'
import { blankOf } from '../../../src/forms/schemas/model/editing'
import { firstFault } from '../../../src/forms/schemas/model/faults'
import { parseSchemaFile, readSchema } from '../../../src/forms/schemas/model/readSchema'
import { parseConfig } from '../../../src/core/chain/config'
import { exampleAddress } from '../../../src/core/cosmos/address'
import { parseJson } from '../../../src/core/cosmos/json'
import { startI18n } from '../../../src/ui/i18n'
import { hasCorpus, readCorpus } from '../../support/corpus'
import { ref, sampleSchema, struct } from './sampleSchema'

startI18n()

const { instantiate, execute, query } = sampleSchema
const kindsOf = (files) => Object.keys(readSchema(files).types)
const defining = (definitions) => ({ title: 'ExecuteMsg', ...struct({ a: ref('A') }), definitions })

describe('reading a schema', () => {
  test('takes the one file, the file of each message, or a folder with both', () => {
    const response = { title: 'LockResponse', type: 'object' }
    expect(kindsOf(sampleSchema)).toEqual(['instantiate', 'execute', 'query'])
    expect(kindsOf([query, response, execute])).toEqual(['execute', 'query'])
    expect(kindsOf({ ...execute, title: 'Cw20ExecuteMsg_for_Empty' })).toEqual(['execute'])
    expect(readSchema([instantiate, sampleSchema, execute]).name).toBe('sampler')
  })

  test.each([
    [{ name: 'a package' }, 'describes no instantiate'],
    [{ execute: { msgs: [] } }, 'describes no instantiate'],
    [null, 'describes no instantiate'],
    [{ title: 'LockResponse', type: 'object' }, 'the schema of “LockResponse”'],
    [[execute, execute], 'Two of these files describe the execute message'],
    [{ execute: { type: 'v1', root: 0, definitions: [] } }, 'cw-schema format'],
    [defining({}), 'refers to #/definitions/A'],
    [defining({ A: { $ref: 'other.json#/A' } }), 'refers to other.json#/A'],
    [defining({ A: { anyOf: [ref('A')] } }), 'defines #/definitions/A as itself'],
    [defining({ A: { type: 'date' } }), 'the type "date"'],
  ])('refuses %#, and says why', (files, reason) => expect(() => readSchema(files)).toThrow(reason))

  test.skipIf(!hasCorpus)('refuses a real cw-schema file by name', () => {
    const file = JSON.parse(readCorpus('schemas', 'cosmwasm3-hackatom.cw-schema.json'))
    expect(() => readSchema(file)).toThrow('cw-schema format')
  })

  test('reads a byte-order mark and UTF-16, and names the line of a fault', () => {
    const marked = '\uFEFF{"title":"Zürich"}'
    const littleEndian = Buffer.from(marked, 'utf16le')
    for (const content of [marked, Buffer.from(marked), littleEndian, Buffer.from(littleEndian).swap16()]) {
      expect(parseSchemaFile('a.json', content)).toEqual({ title: 'Zürich' })
    }
    expect(() => parseSchemaFile('a.json', '{\n"a":,}')).toThrow(/^a\.json .* line 2/)
    expect(() => parseSchemaFile('a.json', Buffer.from('"ü"', 'latin1'))).toThrow('UTF-8')
  })

  test('ends the blank value of a type that requires itself', () => {
    expect(blankOf(readSchema(defining({ A: struct({ a: ref('A') }) })).types.execute)).toEqual({
      a: { a: null },
    })
  })
})

describe('checking a message', () => {
  const type = readSchema(sampleSchema).types.execute
  const faultOf = (text) => {
    const fault = firstFault(type, parseJson(text), 'wasm')
    return fault && describeFault(fault)
  }
  const lock = (to, rest = '') =>
    `{"lock":{"to":"${to}","coin":{"denom":"ucosm","amount":"1"},"period":{"time":5}${rest}}}`
  const raw = (changes) =>
    JSON.stringify({ raw: { value: null, bytes: '', hash: '', delta: '-1', ...changes } })
  const address = exampleAddress('wasm', 1)

  test.each([
    '"pause"',
    '{"newtype":"340282366920938463463374607431768211455"}',
    '{"pair":[18446744073709551615,""]}',
    '{"internal":{"type":"dot"}}',
    '{"untagged":[true]}',
    '{"flattened":{"id":1,"right":2}}',
    '{"rule":{"not":{"all":["yes",{"not":"no"}]}}}',
    '{"weights":{"a.b":"0.000000000000000001"}}',
    raw({}),
    lock(address, ',"until":null'),
  ])('accepts %s', (text) => expect(faultOf(text)).toBeUndefined())

  test.each([
    ['"resume"', 'This must be one of the options'],
    ['{"newtype":"340282366920938463463374607431768211456"}', 'newtype: The largest value is 3402'],
    ['{"newtype":5}', 'newtype: This number must be in quotes'],
    ['{"newtype":"-1"}', 'newtype: The smallest value is 0'],
    ['{"newtype":"1","pair":[1,""]}', 'The schema has no such key'],
    ['{"pair":[18446744073709551616,""]}', 'pair[0]: The largest value is 18446744073709551615'],
    ['{"pair":["1",""]}', 'pair[0]: This number must not be in quotes'],
    ['{"pair":[1.0,""]}', 'pair[0]: Enter a whole number'],
    ['{"pair":[1]}', 'pair: This must be a list with one item for each field'],
    ['{"internal":{"type":"circle"}}', 'internal.radius: This is required'],
    ['{"flattened":{"id":"x","right":2}}', 'flattened.id: Enter a whole number'],
    ['{"weights":{"a":"0.0000000000000000001"}}', 'weights.a: Enter a number such as'],
    ['{"weights":{"a":"-1"}}', 'weights.a: The smallest value is 0'],
    ['{"names":["a","a"]}', 'names: The list has the same item twice'],
    [raw({ bytes: 'abc' }), 'raw.bytes: This is not base64'],
    [raw({ hash: '0x00' }), 'raw.hash: Enter pairs of hex digits'],
    [lock(exampleAddress('juno', 1)), 'lock.to: This address begins with “juno”'],
    [lock(address.toUpperCase()), 'lock.to: Write the address in small letters'],
    [lock(address, ',"extra":1'), 'lock.extra: The schema has no such key'],
  ])('refuses %s', (text, reason) => expect(faultOf(text)).toContain(reason))
})

test.each([
  [{ url: 'a.json' }, 'schemas[0]: needs "checksums" or "contract"'],
  [{ url: 'a.json', checksums: ['abc'] }, 'schemas[0].checksums[0]: must be a SHA-256'],
  [{ url: 5, contract: 'a' }, 'schemas[0].url: expected string'],
])('the config refuses the schema entry %j', (entry, reason) => {
  expect(() => parseConfig({ chains: [], schemas: [entry] })).toThrow(reason)
})
