import { lazy } from 'react'
import { emoji } from '../../../ui/icons'
import { defineChainAction } from '../../defineChainAction'
import type { ActionMaker } from '../../types'
import { useRelayerFees } from './relayerFees'
import { useDefaultTimeout } from './timeout'
import { type IbcTransferData, ibcTransferSpec } from './spec'

const IbcTransferComponent = lazy(() => import('./Component'))

export const makeIbcTransferAction: ActionMaker<IbcTransferData> = (options) =>
  defineChainAction(options, {
    ...ibcTransferSpec(options),
    Icon: emoji('🛰️'),
    Component: IbcTransferComponent,
    category: 'treasury',
    module: 'transfer',
    useDefaults: () => ({ timeout: useDefaultTimeout(options), ...useRelayerFees(options) }),
  })
