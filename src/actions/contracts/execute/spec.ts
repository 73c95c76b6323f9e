import { exampleAddresses } from '../../examples'
import type { DataOf } from '../../../core/read/Field'
import { byField, inBase64, wasmExecute } from '../../../core/read/templates'
import { wire } from '../../../core/read/wire'
import { CoreActionKey, type SenderOptions } from '../../../actionBase/types'
import { defineSpec } from '../../../core/read/ActionSpec'

const fields = {
  contract: wire.text(),
  message: wire.json(),
  payment: wire.oneOf('native', 'cw20'),
  funds: wire.coins(),
  token: wire.text(),
  amount: wire.amount(),
}

export type ExecuteData = DataOf<typeof fields>

export function executeSpec(options: SenderOptions) {
  const example = exampleAddresses(options)
  const call = {
    contract: example.contract,
    message: '{"buy":{"id":9007199254740993,"note":"Zürich 日本 🎉"}}',
  }
  return defineSpec({
    key: CoreActionKey.Execute,
    fields,
    message: ({ contract, message, payment, funds, token, amount }) =>
      byField(payment, {
        cw20: wasmExecute(token, { send: { contract, amount, msg: inBase64(message) } }),
        native: wasmExecute(contract, message, funds),
      }),
    examples: [
      { ...call, funds: [{ denom: 'ucosm', amount: '25000000' }] },
      { ...call, payment: 'cw20', token: example.token, amount: '1000' },
    ],
  })
}
