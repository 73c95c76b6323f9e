import { lazy } from 'react'
import { emoji } from '../../../ui/icons'
import { defineAction } from '../../defineAction'
import type { ActionOptions } from '../../types'
import { cw20AllowanceSpec } from './spec'

const Component = lazy(() => import('./Component'))

export function makeCw20AllowanceAction(options: ActionOptions) {
  return defineAction(options, {
    ...cw20AllowanceSpec(options),
    Icon: emoji('🎟️'),
    category: 'treasury',
    Component,
  })
}
