import { lazy } from 'react'
import { emoji } from '../../../ui/icons'
import { defineChainAction } from '../../defineChainAction'
import { useStakingDefaults } from '../../lookups/useLocal'
import type { ActionMaker } from '../../types'
import { type UndelegateData, undelegateSpec } from './spec'

const UndelegateComponent = lazy(() => import('./Component'))

export const makeUndelegateAction: ActionMaker<UndelegateData> = (options) =>
  defineChainAction(options, {
    ...undelegateSpec(options),
    Icon: emoji('⏳'),
    Component: UndelegateComponent,
    category: 'treasury',
    module: 'staking',
    useDefaults: useStakingDefaults,
  })
