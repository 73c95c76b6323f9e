import { lazy } from 'react'
import { emoji } from '../../../ui/icons'
import { defineAction } from '../../defineAction'
import type { ActionOptions } from '../../types'
import { pauseDaoSpec } from './spec'

const Component = lazy(() => import('./Component'))

export function makePauseDaoAction(options: ActionOptions) {
  const spec = pauseDaoSpec(options)
  if (!spec) return null
  return defineAction(options, {
    ...spec,
    Icon: emoji('⏸️'),
    category: 'governance',
    Component,
    // Neutron's fork has a message of its own, which only the parent sends.
    hidden: 'coreContract' in options.context && options.context.coreContract === 'cwd-subdao-core',
  })
}
