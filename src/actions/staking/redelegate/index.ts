import { lazy } from 'react'
import { emoji } from '../../../ui/icons'
import { defineChainAction } from '../../defineChainAction'
import { useStakingDefaults } from '../../lookups/useLocal'
import type { ActionMaker } from '../../types'
import { type RedelegateData, redelegateSpec } from './spec'

const RedelegateComponent = lazy(() => import('./Component'))

export const makeRedelegateAction: ActionMaker<RedelegateData> = (options) =>
  defineChainAction(options, {
    ...redelegateSpec(options),
    Icon: emoji('🔀'),
    Component: RedelegateComponent,
    category: 'treasury',
    module: 'staking',
    useDefaults: useStakingDefaults,
  })
