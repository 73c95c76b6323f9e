import { lazy } from 'react'
import { emoji } from '../../../ui/icons'
import { defineAction } from '../../defineAction'
import { exampleContract } from '../../examples'
import { useIsVest, useVest, useVestChoices, type Vest } from '../vests'
import { withLive } from '../../lookups/withLive'
import type { DataOf } from '../../../core/read/Field'
import { wasmExecute } from '../../../core/read/templates'
import { wire } from '../../../core/read/wire'
import type { ActionOptions } from '../../types'

const fields = { vest: wire.text(), amount: wire.optional(wire.amount()) }

export type PayOutVestData = DataOf<typeof fields>

const Component = withLive<PayOutVestData, Vest>(
  lazy(() => import('./Component')),
  { useChoices: useVestChoices, useLive: useVest },
)

export function makePayOutVestAction(options: ActionOptions) {
  const vest = exampleContract(options, 'cw-vesting')
  return defineAction(options, {
    key: 'payOutVest',
    Icon: emoji('💸'),
    category: 'treasury',
    Component,
    fields,
    message: ({ vest, amount }) => wasmExecute(vest, { distribute: { amount } }),
    useConfirmed: useIsVest,
    examples: [{ vest }, { vest, amount: '1000000' }],
  })
}
