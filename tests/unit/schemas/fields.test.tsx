// @vitest-environment happy-dom
import { cleanup, fireEvent, screen } from '@testing-library/react'
import { afterEach, expect, test } from 'vitest'
import { exampleAddress } from '../../../src/core/cosmos/address'
import { emptyEnvironment, inferSchema } from '../../../src/core/infer/inferSchema'
import { compileBytecode } from '../../../src/core/vm/bytecode/compileBytecode'
import { compileSchema } from '../../../src/forms/schemas/model/compileSchema'
import { startI18n } from '../../../src/ui/i18n'
import { exchangeBytecode } from '../../support/exchange'
import { set, showForm } from './fillForm'

startI18n()
afterEach(cleanup)

const LP = {
  type: 'cw20',
  denom: exampleAddress('wasm', 7, 'contract'),
  symbol: 'uLP',
  decimals: 6,
  verified: false,
}
const WEI = { type: 'native', denom: 'wei', symbol: 'ETH', decimals: 18, verified: true }
const display = {
  useToken: (ref) =>
    [LP, WEI].find(({ denom }) => denom === ref.denom) ?? { ...ref, symbol: null, decimals: 0 },
  useHoldings: () => [
    { token: LP, amount: '1', note: 'ours, for COSM + DEX' },
    { token: WEI, amount: '1' },
  ],
}

function formOf(contract: string, message: object) {
  const bytecode = exchangeBytecode(contract)
  const schema = inferSchema(
    { code: compileBytecode(bytecode), bytecode },
    'execute',
    emptyEnvironment('wasm'),
  )
  return showForm(compileSchema(schema), JSON.stringify(message), display)
}

test('an optional text can be sent empty, and left out again', () => {
  const form = formOf('oraiswap-token', { update_marketing: {} })
  const field = screen.getByLabelText('description').closest('.field')
  fireEvent.click(field.querySelector('[type=checkbox]'))
  expect(JSON.parse(form.text)).toEqual({ update_marketing: { description: '' } })
  fireEvent.click(field.querySelector('[type=checkbox]'))
  expect(JSON.parse(form.text)).toEqual({ update_marketing: {} })
})

test('an asset’s amount is typed in its token, and keeps its meaning when the token changes', () => {
  const form = formOf('oraiswap-pair', { swap: { offer_asset: { info: null, amount: '' } } })
  const option = screen.getByRole<HTMLOptionElement>('option', {
    name: /^uLP \(ours, for COSM \+ DEX, wasm1/,
  })
  set(option.closest('select'), option.value)
  set(form.container.querySelector('[name=amount]'), '2.5')
  expect(JSON.parse(form.text).swap.offer_asset).toEqual({
    info: { token: { contract_addr: LP.denom } },
    amount: '2500000',
  })
  set(option.closest('select'), 'native:wei')
  expect(JSON.parse(form.text).swap.offer_asset).toEqual({
    info: { native_token: { denom: 'wei' } },
    amount: '2500000000000000000',
  })
})

test('an asset with a key besides is not drawn as a token and an amount, which would hide that key', () => {
  const info = { native_token: { denom: 'wei', hidden: 'surprise' } }
  formOf('oraiswap-pair', { swap: { offer_asset: { info, amount: '1' } } })
  expect(screen.getByText('hidden')).toBeTruthy()
})
