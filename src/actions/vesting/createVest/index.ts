import { lazy } from 'react'
import { emoji } from '../../../ui/icons'
import { defineAction } from '../../defineAction'
import { useFactoryChoices } from '../vests'
import { withLive } from '../../lookups/withLive'
import type { ActionOptions } from '../../types'
import { type CreateVestData, createVestSpec } from './spec'

const Component = withLive<CreateVestData>(
  lazy(() => import('./Component')),
  { useChoices: useFactoryChoices },
)

export function makeCreateVestAction(options: ActionOptions) {
  return defineAction(options, {
    ...createVestSpec(options),
    Icon: emoji('⏳'),
    category: 'treasury',
    Component,
    useDefaults: () => ({ owner: options.address || null }),
  })
}
