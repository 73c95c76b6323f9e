import { lazy } from 'react'
import { emoji } from '../../../ui/icons'
import { defineAction } from '../../defineAction'
import { useVest, useVestChoices } from '../vests'
import { withLive } from '../../lookups/withLive'
import type { ActionOptions } from '../../types'
import { cancelVestSpec } from './spec'

const Component = withLive(
  lazy(() => import('./Component')),
  { useChoices: useVestChoices, useLive: useVest },
)

export function makeCancelVestAction(options: ActionOptions) {
  return defineAction(options, {
    ...cancelVestSpec(options),
    Icon: emoji('✂️'),
    category: 'treasury',
    Component,
  })
}
