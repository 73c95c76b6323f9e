// @vitest-environment happy-dom
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { cleanup } from '@testing-library/react'
import Ajv from 'ajv'
import fc from 'fast-check'
import { afterEach, describe, expect, test } from 'vitest'
import { blankOf } from '../../../src/forms/schemas/model/editing'
import { firstFault } from '../../../src/forms/schemas/model/faults'
import { readSchema } from '../../../src/forms/schemas/model/readSchema'
import { executeMsg, openMsg } from '../../../src/core/cosmos/cosmosMsg'
import { parseJson, stringifyJson } from '../../../src/core/cosmos/json'
import { mutations } from '../../../src/testing/mutations'
import { startI18n } from '../../../src/ui/i18n'
import { corpusDir, hasCorpus, readCorpus } from '../../support/corpus'
import { fillIn, set, showForm } from './fillForm'
import { sampleSchema } from './sampleSchema'

startI18n()
afterEach(cleanup)

/** What a user can read off the controls, with numbers and addresses as the form tidies them. */
const shownIn = (container) =>
  [...container.querySelectorAll('[aria-invalid]')].map((control) =>
    control.value.trim().replace(/^0+(?=\d)/, ''),
  )

function holdsFor(file, runs) {
  const schema = readSchema(file)
  for (const [kind, type] of Object.entries(schema.types)) {
    const validate = new Ajv({ strict: false, validateFormats: false }).compile(schema.file[kind])
    const isValid = (value) => validate(JSON.parse(stringifyJson(value)))
    const methods = type.kind === 'choice' ? type.variants.map((_, index) => index) : [undefined]

    for (const method of methods) {
      const property = fc.property(fc.infiniteStream(fc.noBias(fc.nat())), (numbers) => {
        cleanup()
        const form = showForm(type, stringifyJson(blankOf(type)))
        const list = method === undefined ? undefined : form.container.querySelector('select')
        if (list) set(list, method)
        fillIn(form.container, (count) => numbers.next().value % count, new Set([list]))

        const value = parseJson(form.text)
        expect(firstFault(type, value, 'wasm'), form.text).toBeUndefined()
        expect(isValid(value), `${form.text} ${JSON.stringify(validate.errors)}`).toBe(true)

        const sent = openMsg(executeMsg('contract', value)).opened.wasm.execute.msg
        const reopened = showForm(type, stringifyJson(sent))
        expect(shownIn(reopened.container), form.text).toEqual(shownIn(form.container))
        expect(reopened.text).toBe(form.text)

        // The form is never more lenient than the schema.
        const accepted = mutations(value).filter((changed) => !firstFault(type, changed.value, 'wasm'))
        expect(accepted.filter((changed) => !isValid(changed.value))).toEqual([])
      })
      fc.assert(property, { seed: 6 + (method ?? 0), numRuns: runs, endOnFailure: true })
    }
  }
}

describe('what a form produces fits the schema and opens as the same form', () => {
  test('for every serde shape', () => holdsFor(sampleSchema, 6))

  const names = hasCorpus ? readdirSync(join(corpusDir, 'schemas')) : ['the recorded schemas']
  test.skipIf(!hasCorpus).each(names.filter((name) => !name.includes('.cw-schema.')))('for %s', (name) => {
    holdsFor(JSON.parse(readCorpus('schemas', name)), 2)
  })
})
