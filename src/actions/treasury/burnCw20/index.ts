import { lazy } from 'react'
import { emoji } from '../../../ui/icons'
import { defineAction } from '../../defineAction'
import { exampleAddresses } from '../../examples'
import type { DataOf } from '../../../core/read/Field'
import { wasmExecute } from '../../../core/read/templates'
import { wire } from '../../../core/read/wire'
import type { ActionOptions } from '../../types'

const fields = { denom: wire.text(), amount: wire.amount() }

export type BurnCw20Data = DataOf<typeof fields>

const Component = lazy(() => import('./Component'))

export function makeBurnCw20Action(options: ActionOptions) {
  return defineAction(options, {
    key: 'burnCw20',
    Icon: emoji('🔥'),
    category: 'treasury',
    Component,
    fields,
    message: ({ denom, amount }) => wasmExecute(denom, { burn: { amount } }),
    examples: [{ denom: exampleAddresses(options).token, amount: '1000000' }],
  })
}
