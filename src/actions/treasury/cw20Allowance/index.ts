import { lazy } from 'react'
import { emoji } from '../../../ui/icons'
import { defineAction } from '../../defineAction'
import { exampleAddresses } from '../../examples'
import type { DataOf } from '../../../core/read/Field'
import { byField, wasmExecute } from '../../../core/read/templates'
import { wire } from '../../../core/read/wire'
import type { ActionOptions } from '../../types'

const fields = {
  change: wire.oneOf('increase', 'decrease'),
  spender: wire.text(),
  denom: wire.text(),
  amount: wire.amount(),
  expires: wire.optional(wire.expiration()),
}

export type Cw20AllowanceData = DataOf<typeof fields>

const Component = lazy(() => import('./Component'))

export function makeCw20AllowanceAction(options: ActionOptions) {
  const { account, token } = exampleAddresses(options)
  const allowance = { spender: account, denom: token, amount: '20000000000' }
  return defineAction(options, {
    key: 'cw20Allowance',
    Icon: emoji('🎟️'),
    category: 'treasury',
    Component,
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
