import { lazy } from 'react'
import { emoji } from '../../../ui/icons'
import { defineChainAction } from '../../defineChainAction'
import type { ActionMaker } from '../../types'
import { type UnjailValidatorData, unjailValidatorSpec } from './spec'

const UnjailValidatorComponent = lazy(() => import('./Component'))

export const makeUnjailValidatorAction: ActionMaker<UnjailValidatorData> = (options) =>
  defineChainAction(options, {
    ...unjailValidatorSpec(options),
    Icon: emoji('🔓'),
    Component: UnjailValidatorComponent,
    module: 'slashing',
  })
