import { lazy } from 'react'
import { defineAction } from '../../defineAction'
import { withLive } from '../../lookups/withLive'
import type { ActionOptions } from '../../types'
import { emoji } from '../../../ui/icons'
import { useDelegationDefaults } from '../delegation'
import { type BecomeApproverData, becomeApproverSpec } from './spec'

const Component = withLive<BecomeApproverData>(
  lazy(() => import('./Component')),
  {},
)

export function makeBecomeApproverAction(options: ActionOptions) {
  const spec = becomeApproverSpec(options)
  if (!spec) return null
  return defineAction(options, {
    ...spec,
    Icon: emoji('🧑‍⚖️'),
    category: 'governance',
    Component,
    useDefaults: () => useDelegationDefaults(options),
  })
}
