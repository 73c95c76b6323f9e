import { lazy } from 'react'
import { emoji } from '../../../ui/icons'
import { defineChainAction } from '../../defineChainAction'
import type { ActionMaker } from '../../types'
import { type EditValidatorData, editValidatorSpec } from './spec'

const EditValidatorComponent = lazy(() => import('./Component'))

export const makeEditValidatorAction: ActionMaker<EditValidatorData> = (options) =>
  defineChainAction(options, {
    ...editValidatorSpec(options),
    Icon: emoji('🛠️'),
    Component: EditValidatorComponent,
    module: 'staking',
  })
