import { lazy } from 'react'
import { emoji } from '../../../ui/icons'
import { defineChainAction } from '../../defineChainAction'
import type { ActionMaker } from '../../types'
import { type SetWithdrawAddressData, setWithdrawAddressSpec } from './spec'

const SetWithdrawAddressComponent = lazy(() => import('./Component'))

export const makeSetWithdrawAddressAction: ActionMaker<SetWithdrawAddressData> = (options) =>
  defineChainAction(options, {
    ...setWithdrawAddressSpec(options),
    Icon: emoji('📮'),
    Component: SetWithdrawAddressComponent,
    category: 'treasury',
    module: 'distribution',
  })
