import { lazy } from 'react'
import { emoji } from '../../../ui/icons'
import { defineChainAction } from '../../defineChainAction'
import type { ActionMaker } from '../../types'
import { type FeeGrantData, feeGrantSpec } from './spec'

const FeeGrantComponent = lazy(() => import('./Component'))

export const makeFeeGrantAction: ActionMaker<FeeGrantData> = (options) =>
  defineChainAction(options, {
    ...feeGrantSpec(options),
    Icon: emoji('⛽'),
    Component: FeeGrantComponent,
    module: 'feegrant',
  })
