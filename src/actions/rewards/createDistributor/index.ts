import { lazy } from 'react'
import { emoji } from '../../../ui/icons'
import { defineAction } from '../../defineAction'
import { useCreated } from '../../contracts/useCreated'
import { withLive } from '../../lookups/withLive'
import type { ActionOptions } from '../../types'
import { useIsThisChain } from '../../lookups/useLookup'
import { createDistributorSpec } from './spec'

const Component = withLive(
  lazy(() => import('./Component')),
  { useLive: useCreated },
)

export function makeCreateDistributorAction(options: ActionOptions) {
  const spec = createDistributorSpec(options)
  if (!spec) return null
  return defineAction(options, {
    ...spec,
    Icon: emoji('🏭'),
    category: 'treasury',
    Component,
    useOffered: useIsThisChain,
  })
}
