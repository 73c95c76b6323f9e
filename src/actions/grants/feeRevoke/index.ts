import { lazy } from 'react'
import { emoji } from '../../../ui/icons'
import { defineChainAction } from '../../defineChainAction'
import type { ActionMaker } from '../../types'
import { type FeeRevokeData, feeRevokeSpec } from './spec'

const FeeRevokeComponent = lazy(() => import('./Component'))

export const makeFeeRevokeAction: ActionMaker<FeeRevokeData> = (options) =>
  defineChainAction(options, {
    ...feeRevokeSpec(options),
    Icon: emoji('🛑'),
    Component: FeeRevokeComponent,
    module: 'feegrant',
  })
