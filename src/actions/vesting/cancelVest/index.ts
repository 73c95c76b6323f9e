import { lazy } from 'react'
import { emoji } from '../../../ui/icons'
import { defineAction } from '../../defineAction'
import { exampleContract } from '../../examples'
import { useIsVest, useVest, useVestChoices } from '../vests'
import { withLive } from '../../lookups/withLive'
import type { DataOf } from '../../../core/read/Field'
import { wasmExecute } from '../../../core/read/templates'
import { wire } from '../../../core/read/wire'
import type { ActionOptions } from '../../types'

const fields = { vest: wire.text() }

export type CancelVestData = DataOf<typeof fields>

const Component = withLive(
  lazy(() => import('./Component')),
  { useChoices: useVestChoices, useLive: useVest },
)

export function makeCancelVestAction(options: ActionOptions) {
  return defineAction(options, {
    key: 'cancelVest',
    Icon: emoji('✂️'),
    category: 'treasury',
    Component,
    fields,
    message: ({ vest }) => wasmExecute(vest, { cancel: {} }),
    useConfirmed: useIsVest,
    examples: [{ vest: exampleContract(options, 'cw-vesting') }],
  })
}
