import { lazy } from 'react'
import { emoji } from '../../../ui/icons'
import { defineAction } from '../../defineAction'
import { useCreated } from '../../contracts/useCreated'
import { withLive } from '../../lookups/withLive'
import type { ActionOptions } from '../../types'
import { useIsThisChain } from '../../lookups/useLookup'
import { createCollectionSpec } from './spec'

const Component = withLive(
  lazy(() => import('./Component')),
  { useLive: useCreated },
)

export function makeCreateCollectionAction(options: ActionOptions) {
  const spec = createCollectionSpec(options)
  if (!spec) return null
  return defineAction(options, {
    ...spec,
    Icon: emoji('🎨'),
    category: 'nfts',
    Component,
    useOffered: useIsThisChain,
  })
}
