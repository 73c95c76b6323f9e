// @vitest-environment happy-dom
import { act, cleanup, render } from '@testing-library/react'
import { useForm } from 'react-hook-form'
import { afterEach, expect, test } from 'vitest'
import { failingFields } from '../../../src/ui/inputs/rules'

afterEach(cleanup)

function register(rules, value) {
  let form
  function Form() {
    form = useForm({ defaultValues: { box: value } })
    return <input type={typeof value === 'boolean' ? 'checkbox' : 'text'} {...form.register('box', rules)} />
  }
  render(<Form />)
  return form
}

test.each([
  [{ required: true }, 'a', ''],
  [{ required: 'Tick it' }, true, false],
  [{ pattern: /^\d+$/ }, '12', '1x'],
  [{ pattern: { value: /^\d+$/, message: 'Digits' } }, '', 'x'],
  [{ min: 1 }, '1', '0'],
  [{ max: { value: 10, message: 'Less' } }, '9', '11'],
  [{ min: '2030-01-01' }, '2030-01-02', '2029-12-31'],
  [{ minLength: 2 }, 'ab', 'a'],
  [{ maxLength: 2 }, 'ab', 'abc'],
])('saving judges the rule %o as Preview does', async (rules, good, bad) => {
  for (const [value, isValid] of [
    [good, true],
    [bad, false],
  ]) {
    const form = register(rules, value)
    expect(failingFields(form)).toEqual(isValid ? [] : ['box'])
    expect(await act(() => form.trigger())).toBe(isValid)
  }
})

test('saving goes by the last answer of a rule that takes time', async () => {
  const form = register({ validate: async () => 'Taken' }, 'a')
  await act(() => form.trigger())
  expect(failingFields(form)).toEqual(['box'])
})
