import { lazy } from 'react'
import { emoji } from '../../../ui/icons'
import { defineAction } from '../../defineAction'
import type { ActionOptions } from '../../types'
import { proxyExecuteSpec } from './spec'

const Component = lazy(() => import('./Component'))

export function makeProxyExecuteAction(options: ActionOptions) {
  return defineAction(options, {
    ...proxyExecuteSpec(options),
    Icon: emoji('🎭'),
    category: 'contracts',
    Component,
  })
}
