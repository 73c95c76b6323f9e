import { lazy } from 'react'
import { emoji } from '../../../ui/icons'
import { defineChainAction } from '../../defineChainAction'
import type { ActionMaker } from '../../types'
import { type WithdrawCommissionData, withdrawCommissionSpec } from './spec'

const WithdrawCommissionComponent = lazy(() => import('./Component'))

export const makeWithdrawCommissionAction: ActionMaker<WithdrawCommissionData> = (options) =>
  defineChainAction(options, {
    ...withdrawCommissionSpec(options),
    Icon: emoji('🧾'),
    Component: WithdrawCommissionComponent,
    module: 'distribution',
  })
