import { lazy } from 'react'
import { emoji } from '../../../ui/icons'
import { defineAction } from '../../defineAction'
import type { ActionOptions } from '../../types'
import { timelockProposalSpec } from './spec'

const Component = lazy(() => import('./Component'))

export function makeTimelockProposalAction(options: ActionOptions) {
  return defineAction(options, {
    ...timelockProposalSpec(options),
    Icon: emoji('⏳'),
    category: 'governance',
    // A Neutron sub DAO's pre-propose module wraps every proposal in this by itself.
    hidden: true,
    Component,
  })
}
