import { fireEvent, render } from '@testing-library/react'
import { useState } from 'react'
import { exampleAddress } from '../../../src/core/cosmos/address'
import { parseJson, stringifyJson } from '../../../src/core/cosmos/json'
import { undescribedToken } from '../../../src/core/cosmos/token'
import { SchemaForm } from '../../../src/forms/schemas/form/SchemaForm'
import { DisplayContext } from '../../../src/ui/DisplayContext'

/** The user tries these in turn until the box stops complaining. Some are wrong for every box but plain text. */
const TEXTS = [
  '7',
  '9007199254740993',
  '-3',
  '0.25',
  '1e3',
  ' 012',
  'Zürich "日本"',
  'c0ffee',
  '{"id":1}',
  'ucosm',
  exampleAddress('wasm', 1),
]
const MAX_ADDITIONS = 8
const DISPLAY = {
  bech32Prefix: 'wasm',
  nameOf: () => undefined,
  useToken: undescribedToken,
  useHoldings: () => [],
}

export function showForm(type, initial, display = {}) {
  const form = { text: initial }
  function Form() {
    const [, setText] = useState(initial)
    const write = (value) => setText((form.text = stringifyJson(value)))
    return (
      <SchemaForm type={type} label="Root" read={() => parseJson(form.text)} write={write} showsAllFaults />
    )
  }
  return Object.assign(
    form,
    render(
      <DisplayContext.Provider value={{ ...DISPLAY, ...display }}>
        <Form />
      </DisplayContext.Provider>,
    ),
  )
}

const isInvalid = (control) => control.getAttribute('aria-invalid') === 'true'
export const set = (control, value) => fireEvent.change(control, { target: { value } })

/** Goes once through every control, as a user who knows nothing but what the form says. */
export function fillIn(container, below, done = new Set(), unpressed = /^$/) {
  for (let additions = 0; ;) {
    const control = [...container.querySelectorAll('input, select, textarea, button')].find(
      (one) => !done.has(one),
    )
    if (!control) return
    done.add(control)
    if (control.tagName === 'BUTTON' && unpressed.test(control.textContent)) continue
    const isNeeded = isInvalid(control)
    if (control.tagName === 'BUTTON') {
      if (/^(Set|Add to) /.test(control.textContent) && below(4) > 0 && additions++ < MAX_ADDITIONS)
        fireEvent.click(control)
    } else if (control.tagName === 'SELECT') {
      const options = [...control.options].filter(
        (option) => !option.disabled && !/^(Choose|How)/.test(option.textContent),
      )
      if (control.hasAttribute('aria-invalid')) set(control, options[below(options.length)].value)
    } else if (control.type === 'datetime-local') {
      set(control, `20${30 + below(60)}-01-02T03:04:05`)
    } else if (control.placeholder === 'Denom') {
      set(control, 'ucosm')
    } else if (isNeeded || control.name === 'amount' || below(3) > 0) {
      const start = below(TEXTS.length)
      const texts = control.name === 'amount' ? ['12'] : [...TEXTS.slice(start), ...TEXTS.slice(0, start)]
      texts.some((text) => set(control, text) && !isInvalid(control))
    }
  }
}
