import fc from 'fast-check'
import { expect, test } from 'vitest'
import { jsonAt, MAX_JSON_DEPTH, parseJson, sameJson, stringifyJson } from './json'

test.each([
  '{"id":9007199254740993}',
  '[1.0,1e3,-0,0.1,1E400]',
  '{"__proto__":{"a":1}}',
  '{"isLosslessNumber":true}',
  '{"toJSON":1}',
])('%s is written back as it was', (text) => expect(stringifyJson(parseJson(text))).toBe(text))

test('any JSON reads as the built-in parser reads it', () => {
  const agrees = (text) => void expect(JSON.parse(stringifyJson(parseJson(text)))).toEqual(JSON.parse(text))
  fc.assert(fc.property(fc.json({ stringUnit: 'binary' }), agrees), { seed: 1, numRuns: 300 })
})

test('every number keeps its digits, wherever it stands and whatever text comes before it', () => {
  const number = fc.stringMatching(/^-?(0|[1-9]\d{0,2}|[1-9]\d{13,17})(\.\d{1,2})?([eE][+-]?\d)?$/)
  const before = fc.string({ unit: fc.constantFrom('"', '\\', ':', '1', '{') })
  const isKept = (digits, text) => {
    const json = `[${JSON.stringify(text)},7,{${JSON.stringify(text)}:${digits}}]`
    expect(stringifyJson(parseJson(json))).toBe(json)
  }
  fc.assert(fc.property(number, before, isKept), { seed: 1, numRuns: 500 })
})

test('a bigint is written from any depth', () => {
  expect(stringifyJson({ a: [{ b: 2n ** 64n }] })).toBe('{"a":[{"b":18446744073709551616}]}')
  expect(stringifyJson([{ toJSON: () => 2n ** 64n }])).toBe('[18446744073709551616]')
})

test.each([
  ['{\n  "a": ,\n}', 'syntax', 2, 8],
  ['{"a":1', 'syntax', 1, 7],
  ['{"a":1,"a":1}', 'repeatedKey', 1, 8],
  ['{"a":1,"\\u0061":2}', 'repeatedKey', 1, 8],
  ['{"a":"\\\\","a":2}', 'repeatedKey', 1, 11],
  ['['.repeat(100_000), 'tooDeep', 1, MAX_JSON_DEPTH + 1],
])('fault %# is named and placed', (text, kind, line, column) => {
  expect(() => parseJson(text)).toThrow(expect.objectContaining({ kind, line, column }))
})

test('the same key in two objects, or inside a string, is no repeat', () => {
  expect(parseJson('{"a":{"a":"\\"a\\":"},"b":[{"a":1},{"a":2}]}')).toEqual({
    a: { a: '"a":' },
    b: [{ a: 1 }, { a: 2 }],
  })
})

test.each([
  ['{"a":1,"b":null}', '{ "a": 1 }', true],
  ['{"a":1,"b":2}', '{"b":2,"a":1}', true],
  ['[1,2]', '[2,1]', false],
  ['[null]', '[]', false],
  ['{"a":false}', '{}', false],
  ['{"a":""}', '{}', false],
  ['{"a":{}}', '{"a":[]}', false],
  ['1', '"1"', false],
  ['9007199254740993', '9007199254740992', false],
  ['{"constructor":1}', '{}', false],
])('%s and %s are the same: %s', (a, b, same) => {
  expect(sameJson(parseJson(a), parseJson(b))).toBe(same)
  expect(sameJson(parseJson(b), parseJson(a))).toBe(same)
})

test('a path follows own keys only', () => {
  expect(jsonAt({ a: [{ b: 2 }] }, 'a', 0, 'b')).toBe(2)
  expect(jsonAt({}, 'constructor')).toBeUndefined()
})
