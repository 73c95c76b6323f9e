import { lazy } from 'react'
import { emoji } from '../../../ui/icons'
import { defineAction } from '../../defineAction'
import { useNftChoices } from '../useNftChoices'
import { withLive } from '../../lookups/withLive'
import type { ActionOptions } from '../../types'
import { type TransferNftData, transferNftSpec } from './spec'

const Component = withLive<TransferNftData>(
  lazy(() => import('./Component')),
  { useChoices: useNftChoices },
)

export function makeTransferNftAction(options: ActionOptions) {
  return defineAction(options, {
    ...transferNftSpec(options),
    Icon: emoji('📦'),
    category: 'nfts',
    Component,
  })
}
