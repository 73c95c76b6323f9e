import { lazy } from 'react'
import { emoji } from '../../../ui/icons'
import { defineAction } from '../../defineAction'
import { useVest, useVestChoices, type Vest } from '../vests'
import { withLive } from '../../lookups/withLive'
import type { ActionOptions } from '../../types'
import { type PayOutVestData, payOutVestSpec } from './spec'

const Component = withLive<PayOutVestData, Vest>(
  lazy(() => import('./Component')),
  { useChoices: useVestChoices, useLive: useVest },
)

export function makePayOutVestAction(options: ActionOptions) {
  return defineAction(options, {
    ...payOutVestSpec(options),
    Icon: emoji('💸'),
    category: 'treasury',
    Component,
  })
}
