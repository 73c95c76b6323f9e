import { lazy } from 'react'
import { emoji } from '../../../ui/icons'
import { defineAction } from '../../defineAction'
import { useNftChoices } from '../useNftChoices'
import { withLive } from '../../lookups/withLive'
import type { ActionOptions } from '../../types'
import { type BurnNftData, burnNftSpec } from './spec'

const Component = withLive<BurnNftData>(
  lazy(() => import('./Component')),
  { useChoices: useNftChoices },
)

export function makeBurnNftAction(options: ActionOptions) {
  return defineAction(options, {
    ...burnNftSpec(options),
    Icon: emoji('🔥'),
    category: 'nfts',
    Component,
  })
}
