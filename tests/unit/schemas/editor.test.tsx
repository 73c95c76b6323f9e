// @vitest-environment happy-dom
import { act, cleanup, configure, fireEvent, render, screen, waitFor } from '@testing-library/react'
import { FormProvider, useForm } from 'react-hook-form'
import { afterEach, expect, test } from 'vitest'
import SchemaEditor from '../../../src/forms/schemas/SchemaEditor'
import SchemaNotes from '../../../src/forms/schemas/SchemaNotes'
import { exampleAddress } from '../../../src/core/cosmos/address'
import { parseJson, stringifyJson } from '../../../src/core/cosmos/json'
import { ExampleScope } from '../../../src/testing/ExampleScope'
import { startI18n } from '../../../src/ui/i18n'
import { sampleSchema } from './sampleSchema'

startI18n()
configure({ asyncUtilTimeout: 30_000 })
afterEach(cleanup)

const scope = { name: 'wallet', answers: { lock: { amount: '5' } } }
const known = { schema: sampleSchema }
const [contract, ada, bob] = [
  exampleAddress('wasm', 3, 'contract'),
  exampleAddress('wasm', 1),
  exampleAddress('wasm', 2),
]
const send = (to) => ({ bank: { send: { to_address: to, amount: [{ denom: 'ucosm', amount: '1' }] } } })

function show(message, ui) {
  let form
  function Page() {
    form = useForm({
      defaultValues: { message: typeof message === 'string' ? message : stringifyJson(message) },
    })
    return <FormProvider {...form}>{ui}</FormProvider>
  }
  render(
    <ExampleScope scope={scope}>
      <Page />
    </ExampleScope>,
  )
  return {
    json: () => stringifyJson(parseJson(form.getValues('message'))),
    passes: () => act(() => form.trigger()),
  }
}

async function edit(message = '{}', kind = 'execute') {
  const input = { fieldName: 'message', label: 'Message', required: true }
  const page = show(message, <SchemaEditor {...{ input, kind, contract, known }} />)
  await screen.findByRole('group', { name: 'View' })
  // The form is in the page a moment before the rebase that fills in its blanks.
  await act(() => new Promise((resolve) => setTimeout(resolve)))
  return page
}

const box = (label) => screen.getByLabelText(label, { selector: 'input, select, textarea' })
const type = (label, value) => fireEvent.change(box(label), { target: { value } })
const pick = (label, name) =>
  type(label, [...box(label).options].find((option) => option.textContent === name).value)
const press = (name) => fireEvent.click(screen.getByRole('button', { name }))

test('an invalid field blocks the form and keeps its text, in both views', async () => {
  const page = await edit()
  expect(await page.passes()).toBe(false)
  pick('Method', 'pair')
  type('pair 1', '12x')
  expect(await page.passes()).toBe(false)

  press('JSON')
  expect(box('Message').value).toContain('"12x"')
  expect(await page.passes()).toBe(false)
  press('JSON, unchecked')
  expect(await page.passes()).toBe(true)

  press('Form')
  expect(await page.passes()).toBe(false)
  type('pair 1', '18446744073709551615')
  expect(page.json()).toBe('{"pair":[18446744073709551615,""]}')
  expect(await page.passes()).toBe(true)
})

test('a method keeps what was typed for it while another is tried', async () => {
  const page = await edit('{"newtype":"5"}')
  pick('Method', 'pause')
  expect(page.json()).toBe('"pause"')
  pick('Method', 'newtype')
  expect(page.json()).toBe('{"newtype":"5"}')
})

test('text that is not JSON stays in the JSON view', async () => {
  const page = await edit('{"newtype":')
  expect(box('Message').value).toBe('{"newtype":')
  expect(screen.getByRole('button', { name: 'Form' }).disabled).toBe(true)
  expect(await page.passes()).toBe(false)
})

test('the form shows and keeps keys and values that the schema does not expect', async () => {
  const page = await edit('{"chain":{"link":1,"next":"stray value","stray_key":9007199254740993}}')
  expect(document.body.textContent).toMatch(/stray value.*stray_key.*9007199254740993/s)
  type('link', '2')
  expect(page.json()).toBe('{"chain":{"link":2,"next":"stray value","stray_key":9007199254740993}}')
})

test('an optional field that is emptied is left out', async () => {
  const page = await edit('{}', 'instantiate')
  type('memo', 'Hello')
  expect(page.json()).toBe('{"on":false,"memo":"Hello"}')
  type('memo', '')
  expect(page.json()).toBe('{"on":false}')
})

test('bytes are typed as text, and broken JSON in a free field blocks', async () => {
  const page = await edit({ raw: { value: 1, bytes: '', hash: '', delta: '0' } })
  type('bytes', '{"a":1}')
  type('value', '{"b":')
  expect(await page.passes()).toBe(false)
  type('value', '{"b":2}')
  expect(page.json()).toBe('{"raw":{"value":{"b":2},"bytes":"eyJhIjoxfQ==","hash":"","delta":"0"}}')
})

test('a coin is typed in its display unit, and removing a row leaves the others', async () => {
  const page = await edit({
    lock: { to: ada, coin: { denom: 'ucosm', amount: '1' }, period: { time: 86401 } },
  })
  await waitFor(() => expect(box('Amount').value).toBe('0.000001'))
  type('Amount', '1.5')
  expect(page.json()).toContain('"amount":"1500000"')
  expect(document.body.textContent).toContain('1 day, 1 second')

  pick('Method', 'names')
  for (const [index, name] of ['a', 'b', 'c'].entries()) {
    press('Add to names')
    type(`names ${index + 1}`, name)
  }
  press('Remove names 2')
  expect([box('names 2').value, page.json()]).toEqual(['c', '{"names":["a","c"]}'])
})

test('nested messages are edited as actions, and follow an edit of the JSON', async () => {
  const page = await edit({ relay: { msgs: [send(ada)] } })
  await waitFor(() => expect(box('Recipient').value).toBe(ada))
  type('Recipient', 'wasm1typo')
  expect(await page.passes()).toBe(false)
  type('Recipient', bob)
  await waitFor(() => expect(page.json()).toBe(stringifyJson({ relay: { msgs: [send(bob)] } })))
  expect(await page.passes()).toBe(true)

  press('JSON')
  type('Message', stringifyJson({ relay: { msgs: [send(contract)] } }))
  press('Form')
  await waitFor(() => expect(box('Recipient').value).toBe(contract))
  expect(page.json()).toBe(stringifyJson({ relay: { msgs: [send(contract)] } }))
  expect(await page.passes()).toBe(true)
})

test('a field for one message refuses two', async () => {
  const page = await edit({ relay_one: send(ada) })
  fireEvent.click(await screen.findByRole('button', { name: 'Duplicate' }))
  await waitFor(async () => expect(await page.passes()).toBe(false))
  expect(document.body.textContent).toContain('Only one message fits here.')
})

test('a reader gets notes, nested cards, and word of a message that does not fit', async () => {
  const notes = <SchemaNotes fieldName="message" kind="execute" known={known} />
  const coin = { denom: 'ucosm', amount: '1500000' }
  const shows = (pattern) => waitFor(() => expect(document.body.textContent).toMatch(pattern))

  show({ lock: { to: ada, coin, period: { time: 60 }, until: { at_time: '1' } } }, notes)
  await shows(/does not vouch.*lock +Locks a coin.*lock\.coin 1\.5.COSM.*lock\.period\.time 1 minute.*1970/)
  show({ relay: { msgs: [send(ada)] } }, notes)
  await waitFor(() => expect(document.querySelector('[data-action=spend]')).not.toBeNull())
  show({ newtype: '1', more: 1 }, notes)
  await shows('does not fit this schema. more: The schema has no such key.')
})
