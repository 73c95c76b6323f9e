import { lazy } from 'react'
import { emoji } from '../../../ui/icons'
import { defineAction } from '../../defineAction'
import type { ActionOptions } from '../../types'
import { clearAdminSpec } from './spec'

const Component = lazy(() => import('./Component'))

export function makeClearAdminAction(options: ActionOptions) {
  return defineAction(options, {
    ...clearAdminSpec(options),
    Icon: emoji('🔒'),
    category: 'contracts',
    Component,
  })
}
