import { lazy } from 'react'
import { emoji } from '../../../ui/icons'
import { defineAction } from '../../defineAction'
import { useFactoryChoices } from '../vests'
import { withLive } from '../../lookups/withLive'
import type { ActionOptions } from '../../types'
import { type SetUpVestingData, setUpVestingSpec } from './spec'

const Component = withLive<SetUpVestingData>(
  lazy(() => import('./Component')),
  { useChoices: useFactoryChoices },
)

export function makeSetUpVestingAction(options: ActionOptions) {
  const spec = setUpVestingSpec(options)
  if (!spec) return null
  return defineAction(options, {
    ...spec,
    Icon: emoji('⏳'),
    category: 'treasury',
    Component,
  })
}
