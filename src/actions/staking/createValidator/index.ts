import { lazy } from 'react'
import { emoji } from '../../../ui/icons'
import { defineChainAction } from '../../defineChainAction'
import { useStakingDefaults } from '../../lookups/useLocal'
import type { ActionMaker } from '../../types'
import { type CreateValidatorData, createValidatorSpec } from './spec'

const CreateValidatorComponent = lazy(() => import('./Component'))

export const makeCreateValidatorAction: ActionMaker<CreateValidatorData> = (options) =>
  defineChainAction(options, {
    ...createValidatorSpec(options),
    Icon: emoji('🏗️'),
    Component: CreateValidatorComponent,
    module: 'staking',
    useDefaults: useStakingDefaults,
  })
