// @vitest-environment happy-dom
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { cleanup } from '@testing-library/react'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { PROJECT_DIR } from '../../../src/cli/paths'
import { listContracts } from '../../../src/cli/realChain/contractCatalog'
import { parseJson, stringifyJson } from '../../../src/core/cosmos/json'
import { emptyEnvironment, inferSchema, senderOf } from '../../../src/core/infer/inferSchema'
import { Prober } from '../../../src/core/infer/Prober'
import { compileBytecode } from '../../../src/core/vm/bytecode/compileBytecode'
import { compileSchema } from '../../../src/forms/schemas/model/compileSchema'
import { blankOf } from '../../../src/forms/schemas/model/editing'
import { firstFault } from '../../../src/forms/schemas/model/faults'
import { readSchema } from '../../../src/forms/schemas/model/readSchema'
import { startI18n } from '../../../src/ui/i18n'
import { hasCorpus, readCorpus } from '../../support/corpus'
import { fillIn, set, showForm } from '../../unit/schemas/fillForm'

startI18n()

const NPM_DIR = join(PROJECT_DIR, 'node_modules/@oraichain/common-contracts-build/data')
const PATHS = Object.fromEntries([
  ...listContracts().map(({ name, path }) => [name, path]),
  ...readdirSync(NPM_DIR).flatMap((name) =>
    name.endsWith('.wasm') ? [[`npm/${name}`, join(NPM_DIR, name)]] : [],
  ),
])
const KINDS = ['execute', 'query', 'instantiate', 'migrate'] as const
const setting = emptyEnvironment('wasm')

function inspect(name) {
  const bytecode = readFileSync(PATHS[name])
  const code = compileBytecode(bytecode)
  return {
    errorOf: (kind, json) => senderOf(new Prober(code, setting), kind, setting)(json),
    typeOf(kind) {
      const schema = inferSchema({ code, bytecode }, kind, setting)
      return schema && compileSchema(schema)
    },
  }
}

describe('forms from bytecode', () => {
  test.each(Object.keys(PATHS))(
    '%s: every method is found, and its parser takes what the form makes',
    (name) => {
      const { errorOf, typeOf } = inspect(name)
      for (const kind of KINDS) {
        const type = typeOf(kind)
        const refusal = errorOf(kind, '{"no_such_method":{}}')
        if (refusal === '' && kind === 'migrate' && !type) continue
        const methods = type.kind === 'choice' ? type.variants.map((variant) => variant.name) : []
        if (refusal.includes('unknown variant'))
          expect(methods).toEqual(refusal.match(/(?<=`)\w+(?=`)/g).slice(1))
        const parserSays = errorOf(kind, '0').replace(/: [^:]*$/, '')
        expect(parserSays).toContain('Error parsing into type')

        for (const method of type.kind === 'choice' ? methods.keys() : [undefined]) {
          const property = fc.property(fc.infiniteStream(fc.noBias(fc.nat())), (numbers) => {
            cleanup()
            const form = showForm(type, stringifyJson(blankOf(type)))
            const list = method === undefined ? undefined : form.container.querySelector('select')
            if (list) set(list, method)
            // Nested messages are edited as actions, which a bare form has no page for.
            fillIn(form.container, (count) => numbers.next().value % count, new Set([list]), /^Add to msgs/)
            expect(firstFault(type, parseJson(form.text), 'wasm'), form.text).toBeUndefined()
            expect(errorOf(kind, form.text), form.text).not.toContain(parserSays)
          })
          fc.assert(property, { seed: 16 + (method ?? 0), numRuns: 1, endOnFailure: true })
        }
      }
    },
  )

  /** Each place in a type, with what the wire has there. What only a name tells, such as an address, is left out. */
  function placesOf(type, path = '', depth = 0) {
    const inner = (next, step) => (depth > 10 ? [] : placesOf(next, `${path}${step}`, depth + 1))
    if (type.kind === 'option') return placesOf(type.inner, path, depth)
    if (type.role === 'cosmosMsg') return [[path, 'message']]
    if (type.kind === 'choice')
      return type.variants.flatMap((variant) => inner(variant.type, `/${variant.name}`))
    if (type.kind === 'list') return inner(type.item(), '[]')
    if (type.kind === 'struct')
      return type.fields.flatMap((field) => [
        [`${path}.${field.key}?`, !field.required],
        ...inner(field.type(), `.${field.key}`),
      ])
    const wire =
      type.kind === 'integer' ? `${type.quoted} ${type.max}` : type.format === 'base64' ? 'base64' : ''
    return [[path, `${type.kind} ${wire}`]]
  }

  test.skipIf(!hasCorpus).each([
    ['cw20-base', 'cw20-base.json'],
    ['cw-vesting', 'cw-vesting.json'],
    ['dao-dao-core', 'dao-dao-core.json'],
    ['dao-proposal-single', 'dao-proposal-single.json'],
    ['cw721-base-v22', 'cw721-base.json'],
    ['cw721-fixed-price', 'cw721-fixed-price.json'],
  ])('%s agrees with %s', (name, file) => {
    const { typeOf } = inspect(name)
    for (const [kind, recorded] of Object.entries(
      readSchema(JSON.parse(readCorpus('schemas', file))).types,
    )) {
      const [inferred, expected] = [typeOf(kind), recorded].map((type) =>
        Object.fromEntries(placesOf(type, kind)),
      )
      expect.soft(inferred).toEqual(expected)
    }
  })
})
