import { lazy } from 'react'
import { emoji } from '../../../ui/icons'
import { defineAction } from '../../defineAction'
import type { ActionOptions } from '../../types'
import { burnCw20Spec } from './spec'

const Component = lazy(() => import('./Component'))

export function makeBurnCw20Action(options: ActionOptions) {
  return defineAction(options, {
    ...burnCw20Spec(options),
    Icon: emoji('🔥'),
    category: 'treasury',
    Component,
  })
}
