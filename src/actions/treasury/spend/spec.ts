import { exampleAddresses } from '../../examples'
import type { DataOf } from '../../../core/read/Field'
import { byField, wasmExecute } from '../../../core/read/templates'
import { wire } from '../../../core/read/wire'
import { CoreActionKey, type SenderOptions } from '../../../actionBase/types'
import { defineSpec } from '../../../core/read/ActionSpec'

const fields = {
  /** `coins` is a bank send of several coins at once, which other tools write. */
  type: wire.oneOf('native', 'cw20', 'coins'),
  to: wire.text(),
  denom: wire.text(),
  amount: wire.amount(),
  coins: wire.coins(),
}

export type SpendData = DataOf<typeof fields>

export function spendSpec(options: SenderOptions) {
  const { account, token } = exampleAddresses(options)
  return defineSpec({
    key: CoreActionKey.Spend,
    fields,
    message: ({ type, to, denom, amount, coins }) =>
      byField(type, {
        native: { bank: { send: { to_address: to, amount: [{ denom, amount }] } } },
        cw20: wasmExecute(denom, { transfer: { recipient: to, amount } }),
        coins: { bank: { send: { to_address: to, amount: coins } } },
      }),
    examples: [
      { type: 'native', to: account, denom: 'ucosm', amount: '1250000000' },
      { type: 'cw20', to: account, denom: token, amount: '4901849977581594372686' },
      {
        type: 'coins',
        to: account,
        coins: [
          { denom: 'uatom', amount: '5' },
          { denom: 'ucosm', amount: '7000000' },
        ],
      },
    ],
  })
}
