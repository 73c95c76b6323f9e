// @vitest-environment happy-dom
import { renderHook } from '@testing-library/react'
import { beforeEach, expect, test, vi } from 'vitest'
import { readSchema } from '../../../src/forms/schemas/model/readSchema'

const KEY = 'docket/v1/schemas'
/** As the first release stored it. */
const VERSION_1 =
  '{"version":1,"byChecksum":{"ab12":{"contract_name":"counter","execute":{"title":"ExecuteMsg","type":"string","enum":["increment"]}}}}'

async function openPage() {
  vi.resetModules()
  const { rememberSchema, useRememberedSchemas } = await import('../../../src/forms/schemas/remembered')
  return { rememberSchema, remembered: () => renderHook(useRememberedSchemas).result.current }
}

beforeEach(() => localStorage.clear())

test('reads and writes version 1', async () => {
  localStorage.setItem(KEY, VERSION_1)
  const page = await openPage()
  const schema = readSchema(page.remembered().ab12)
  expect(schema).toMatchObject({ name: 'counter', types: { execute: { variants: [{ name: 'increment' }] } } })

  page.rememberSchema('ab12')
  expect(localStorage.getItem(KEY)).toBe('{"version":1,"byChecksum":{}}')
  page.rememberSchema('ab12', schema.file)
  expect(localStorage.getItem(KEY)).toBe(VERSION_1)
})

test('keeps what another tab stored meanwhile', async () => {
  const page = await openPage()
  expect(page.remembered()).toEqual({})
  localStorage.setItem(KEY, VERSION_1)
  page.rememberSchema('cd34', { execute: {} })
  expect(Object.keys((await openPage()).remembered())).toEqual(['ab12', 'cd34'])
})

test("leaves a later release's data alone, and still uses the schema", async () => {
  localStorage.setItem(KEY, '{"version":2}')
  const page = await openPage()
  expect(page.rememberSchema('cd34', { execute: {} })).toBe(false)
  expect(page.remembered()).toEqual({ cd34: { execute: {} } })
  expect(localStorage.getItem(KEY)).toBe('{"version":2}')
})

test('starts again after damage', async () => {
  localStorage.setItem(KEY, '{"version":1,"byChe')
  const page = await openPage()
  expect(page.remembered()).toEqual({})
  expect(page.rememberSchema('cd34', { execute: {} })).toBe(true)
})
