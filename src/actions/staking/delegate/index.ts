import { lazy } from 'react'
import { emoji } from '../../../ui/icons'
import { defineChainAction } from '../../defineChainAction'
import { useStakingDefaults } from '../../lookups/useLocal'
import type { ActionMaker } from '../../types'
import { type DelegateData, delegateSpec } from './spec'

const DelegateComponent = lazy(() => import('./Component'))

export const makeDelegateAction: ActionMaker<DelegateData> = (options) =>
  defineChainAction(options, {
    ...delegateSpec(options),
    Icon: emoji('🥩'),
    Component: DelegateComponent,
    category: 'treasury',
    module: 'staking',
    useDefaults: useStakingDefaults,
  })
