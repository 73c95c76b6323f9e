import { exampleAddresses } from '../../examples'
import type { DataOf } from '../../../core/read/Field'
import { byField, wasmExecute } from '../../../core/read/templates'
import { wire } from '../../../core/read/wire'
import { defineSpec } from '../../../core/read/ActionSpec'
import type { SenderOptions } from '../../../actionBase/types'

const fields = {
  change: wire.oneOf('increase', 'decrease'),
  spender: wire.text(),
  denom: wire.text(),
  amount: wire.amount(),
  expires: wire.optional(wire.expiration()),
}

export type Cw20AllowanceData = DataOf<typeof fields>

export function cw20AllowanceSpec(options: SenderOptions) {
  const { account, token } = exampleAddresses(options)
  const allowance = { spender: account, denom: token, amount: '20000000000' }
  return defineSpec({
    key: 'cw20Allowance',
    fields,
    message: ({ change, denom, ...terms }) =>
      wasmExecute(
        denom,
        byField(change, { increase: { increase_allowance: terms }, decrease: { decrease_allowance: terms } }),
      ),
    examples: [
      { ...allowance, expires: { kind: 'at_time', at: '1900000000000000000' } },
      { ...allowance, change: 'decrease', expires: { kind: 'at_height', at: '9007199254740993' } },
    ],
  })
}
