import { lazy } from 'react'
import { emoji } from '../../../ui/icons'
import { defineAction } from '../../defineAction'
import type { ActionOptions } from '../../types'
import { polytoneExecuteSpec } from './spec'

const Component = lazy(() => import('./Component'))

export function makePolytoneExecuteAction(options: ActionOptions) {
  return defineAction(options, {
    ...polytoneExecuteSpec(options),
    Icon: emoji('🛰️'),
    category: 'otherChains',
    Component,
    hidden: options.codeIds?.['polytone-note'] === undefined,
  })
}
