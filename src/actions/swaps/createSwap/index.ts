import { lazy } from 'react'
import { emoji } from '../../../ui/icons'
import { defineAction } from '../../defineAction'
import { useCreated } from '../../contracts/useCreated'
import { withLive } from '../../lookups/withLive'
import { swapSide } from '../swapSide'
import type { ActionOptions } from '../../types'
import { useIsThisChain } from '../../lookups/useLookup'
import { createSwapSpec } from './spec'

const Component = withLive(
  lazy(() => import('./Component')),
  { useLive: useCreated },
)

export function makeCreateSwapAction(options: ActionOptions) {
  const spec = createSwapSpec(options)
  if (!spec) return null
  return defineAction(options, {
    ...spec,
    Icon: emoji('🤝'),
    category: 'treasury',
    Component,
    // An admin could replace the code and take both sides' tokens.
    useDefaults: () => ({ admin: null, first: { ...swapSide.initial, address: options.address } }),
    useOffered: useIsThisChain,
  })
}
