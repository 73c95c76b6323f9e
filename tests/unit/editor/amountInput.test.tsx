// @vitest-environment happy-dom
import { act, cleanup, fireEvent, render, screen } from '@testing-library/react'
import { useState } from 'react'
import { FormProvider, useForm } from 'react-hook-form'
import { afterEach, expect, test } from 'vitest'
import { PaymentInput } from '../../../src/actions/inputs/PaymentInput'
import { exampleAddress } from '../../../src/core/cosmos/address'
import { undescribedToken } from '../../../src/core/cosmos/token'
import { DisplayContext } from '../../../src/ui/DisplayContext'
import { startI18n } from '../../../src/ui/i18n'
import { AddressInput } from '../../../src/ui/inputs/AddressInput'
import { AmountInput } from '../../../src/ui/inputs/AmountInput'
import { openEditor } from './editorPage'

startI18n()
afterEach(cleanup)

const CW20 = exampleAddress('wasm', 1, 'contract')
const DECIMALS = { ucosm: 6, wei: 18, [CW20]: 8 }
const describe = (ref) =>
  ref.denom in DECIMALS ? { ...ref, symbol: 'SYM', decimals: DECIMALS[ref.denom] } : undescribedToken(ref)

/** A payment's boxes. The cw20 is described only once `answer` is called. */
function show(payment, bech32Prefix = 'wasm', Boxes = PaymentInput) {
  let resolve
  const lookup = new Promise((done) => (resolve = done))
  let form, setAnswered
  function Form() {
    const [isAnswered, set] = useState(false)
    setAnswered = set
    form = useForm({ defaultValues: { type: 'native', ...payment } })
    const display = {
      bech32Prefix,
      nameOf: () => undefined,
      useHoldings: () => [],
      useToken: (ref) => (ref.denom === CW20 && !isAnswered ? undefined : describe(ref)),
      findToken: (ref) => lookup.then(() => describe(ref)),
    }
    return (
      <DisplayContext.Provider value={display}>
        <FormProvider {...form}>
          <Boxes fieldNamePrefix="" data={form.watch()} isCreating />
        </FormProvider>
      </DisplayContext.Provider>
    )
  }
  render(<Form />)
  const change = (box, value) => fireEvent.change(box, { target: { value } })
  const amountBox = () => document.querySelector('[name=amount]')
  if (payment.denom === '') change(screen.getByRole('combobox'), 'other')
  return {
    form,
    denoms: (...denoms) => denoms.forEach((denom) => change(document.querySelector('input.mono'), denom)),
    type: (text) => change(amountBox(), text),
    answer: () => act(async () => (setAnswered(true), resolve())),
    state: () => ({ box: amountBox().value, stored: form.getValues('amount') }),
  }
}

test.each([[['ucosm']], [['ucos', '', 'u', 'ucosm']]])(
  'correcting a denom keeps the base units: %j',
  (steps) => {
    const { denoms, state } = show({ denom: 'ucosn', amount: '5000000' })
    denoms(...steps)
    expect(state()).toEqual({ box: '5', stored: '5000000' })
  },
)

test('base units that were typed beside a misspelt denom stay base units', () => {
  const { denoms, type, state } = show({ denom: 'ucosn', amount: '' })
  type('5000000')
  denoms('ucosm')
  expect(state()).toEqual({ box: '5', stored: '5000000' })
})

test('an amount that was typed before its token counts whole tokens', () => {
  const { denoms, type, state } = show({ denom: '', amount: '' })
  type('5')
  denoms('uco', 'ucosm')
  expect(state()).toEqual({ box: '5', stored: '5000000' })
})

test('whole tokens stay whole tokens in a token with other decimals', () => {
  const { denoms, state } = show({ denom: 'ucosm', amount: '1500000' })
  denoms('w', 'wei')
  expect(state()).toEqual({ box: '1.5', stored: '1500000000000000000' })
})

test('a corrected denom counts whole tokens from then on', () => {
  const { denoms, state } = show({ denom: 'wie', amount: '5000000000000000000' })
  denoms('wei', 'ucosm')
  expect(state()).toEqual({ box: '5', stored: '5000000' })
})

test.each([
  ['no token is chosen', { denom: '' }, ''],
  ['its token is not described yet', { type: 'cw20', denom: CW20 }, ''],
  ['its token has no symbol', { denom: 'ucosn' }, 'base units'],
])('the box names the unit that it counts where %s', (_name, token, unit) => {
  show({ ...token, amount: '' }).type('5')
  expect(document.querySelector('.amount-box').textContent).toBe(unit)
})

test("an amount follows a token that a plugin's address box names", async () => {
  function Boxes({ data }) {
    return (
      <>
        <AddressInput fieldName="denom" />
        <AmountInput fieldName="amount" token={{ type: 'cw20', denom: data.denom ?? '' }} />
      </>
    )
  }
  const { type, answer, state } = show({ type: 'cw20', denom: null, amount: '' }, 'wasm', Boxes)
  type('5')
  fireEvent.change(document.querySelector('[name=denom]'), { target: { value: CW20 } })
  await answer()
  expect(state()).toEqual({ box: '5', stored: '500000000' })
})

test('an amount is invalid until its new token is described', async () => {
  const { form, denoms, answer, state } = show({ denom: 'ucosm', amount: '5000000' })
  denoms(CW20)
  expect(await act(() => form.trigger('amount'))).toBe(false)
  await answer()
  expect(state()).toEqual({ box: '5', stored: '500000000' })
})

test('a token that changes by itself changes the box, and not the amount', () => {
  const { form, type, state } = show({ denom: 'ucosm', amount: '' })
  type('5')
  act(() => form.setValue('denom', 'wei'))
  expect(state()).toEqual({ box: '0.000000000005', stored: '5000000' })
})

test('a cw20 of another chain stays a cw20 while its address is edited', async () => {
  const [first, second] = [1, 2].map((seed) => exampleAddress('osmo', seed, 'contract'))
  const { form, denoms } = show({ type: 'cw20', denom: first, amount: '7' }, '')
  for (const denom of [first.slice(0, 9), second]) {
    denoms(denom)
    expect(form.getValues()).toEqual({ type: 'cw20', denom, amount: '7' })
  }
  expect(await act(() => form.trigger())).toBe(true)
  denoms('uosmo')
  expect(form.getValues('type')).toBe('native')
})

test('an amount that waits for its token counts whole tokens after a reload too', async () => {
  const page = await openEditor()
  await page.add({ key: 'createDistribution' })
  await page.type('0.data.rate.amount', '2')
  await page.reload()
  await page.typeDenom('0.data.token.denom', 'ucosm')
  expect(page.draft().unfinished[0].data.rate.amount).toBe('2000000')
})

test('an amount follows a token that the form holds as one object', async () => {
  const page = await openEditor()
  await page.add({ key: 'createDistribution' })
  await page.type('0.data.rate.amount', '2')
  await page.type('0.data.token.denom', 'other')
  fireEvent.change(document.querySelector('[name$="token.denom"] ~ input'), { target: { value: 'ucosm' } })
  expect(page.draft().unfinished[0].data.rate.amount).toBe('2000000')
})
