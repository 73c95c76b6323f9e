// @vitest-environment happy-dom
import { cleanup, fireEvent, render, screen } from '@testing-library/react'
import { FormProvider, useForm } from 'react-hook-form'
import { afterEach, expect, test } from 'vitest'
import { wire } from '../../../src/core/read/wire'
import { parseJson, stringifyJson } from '../../../src/core/cosmos/json'
import { startI18n } from '../../../src/ui/i18n'
import { DurationInput, SecondsInput } from '../../../src/ui/inputs/DurationInput'
import { ExpirationInput } from '../../../src/ui/inputs/ExpirationInput'
import { PercentInput } from '../../../src/ui/inputs/PercentInput'
import { TimestampInput } from '../../../src/ui/inputs/TimestampInput'

startI18n()
afterEach(cleanup)

function show(Input, value, props = {}) {
  let form
  function Form() {
    form = useForm({ defaultValues: { value } })
    return (
      <FormProvider {...form}>
        <Input fieldName="value" label="Value" required {...props} />
      </FormProvider>
    )
  }
  const { container } = render(<Form />)
  return {
    container,
    type: (text, label = 'Value') =>
      fireEvent.change(screen.getByLabelText(label), { target: { value: text } }),
    stored: () => form.getValues('value'),
    error: async () => ((await form.trigger()) ? undefined : form.getFieldState('value').error.message),
  }
}

test.each([
  [DurationInput, { unit: 'time', count: '90061' }, '1 day, 1 hour, 1 minute, 1 second'],
  [DurationInput, { unit: 'height', count: '9007199254740993' }, '9,007,199,254,740,993 blocks'],
  [SecondsInput, '0', '0 seconds'],
  [TimestampInput, '1900000000000000001', '2030-03-17 17:46:40.000000001 UTC'],
  [ExpirationInput, { kind: 'at_time', at: '1900000000000000000' }, '2030-03-17 17:46:40 UTC'],
  [PercentInput, '0.333333333333333333', '33.3333333333333333%'],
])('a reader sees the exact value: %#', (Input, value, text) => {
  expect(show(Input, value, { disabled: true }).container.textContent).toContain(text)
})

test('a duration opens in its largest whole unit, and the number keeps its meaning in another', () => {
  const { type, stored } = show(DurationInput, { unit: 'time', count: '7200' })
  expect([screen.getByLabelText('Value').value, screen.getByLabelText('Unit').value]).toEqual(['2', 'hour'])
  type('day', 'Unit')
  expect(stored()).toEqual({ unit: 'time', count: '172800' })
  type('block', 'Unit')
  expect(stored()).toEqual({ unit: 'height', count: '2' })
})

test.each([
  [SecondsInput, '1.5', 'whole number'],
  [SecondsInput, '0', 'greater than zero'],
  [SecondsInput, '999999999999999999', 'largest value'],
  [PercentInput, '100.01', 'from 0 to 100'],
  [PercentInput, '0,5', 'from 0 to 100'],
  [PercentInput, '0.00000000000000001', 'at most 16 places'],
  [TimestampInput, '1960-01-01T00:00', 'between 1970'],
])('bad input is refused and kept: %#', async (Input, text, reason) => {
  const { type, error } = show(Input, '')
  type(text)
  expect(await error()).toContain(reason)
  expect(screen.getByLabelText('Value').value).toBe(text)
})

test('a percentage is stored as a Decimal, and a local time in nanoseconds', () => {
  const percent = show(PercentInput, '')
  percent.type('66.7')
  expect(percent.stored()).toBe('0.667')
  cleanup()
  const time = show(TimestampInput, '')
  time.type('2030-03-17T17:46:40')
  expect(time.stored()).toBe(`${new Date(2030, 2, 17, 17, 46, 40).getTime()}000000`)
})

test.each([
  [wire.duration(), '{"height":18446744073709551615}', '{"time":1,"height":1}'],
  [wire.expiration(), '{"never":{}}', '{"never":{"added":1}}'],
  [wire.timestamp(), '"18446744073709551615"', '"18446744073709551616"'],
  [wire.decimal(), '"0.50"', '0.5'],
])('a field keeps what it reads, and refuses another shape: %#', (field, good, bad) => {
  expect(stringifyJson(field.toWire(field.fromWire(parseJson(good))))).toBe(good)
  expect(field.fromWire(parseJson(bad))).toBeUndefined()
})
