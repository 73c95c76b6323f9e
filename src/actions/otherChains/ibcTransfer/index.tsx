import { lazy } from 'react'
import { emoji } from '../../../ui/icons'
import { defineChainAction } from '../../defineChainAction'
import { type ActionComponent, type ActionMaker, ActionOptionsContextType } from '../../types'
import { useActionOptions } from '../../useActions'
import { useRelayerFees } from './relayerFees'
import { useDefaultTimeout } from './timeout'
import { type IbcTransferData, ibcTransferSpec } from './spec'

const IbcTransferComponent = lazy(() => import('./Component'))

const Component: ActionComponent<IbcTransferData> = (props) => (
  <IbcTransferComponent
    {...props}
    isContract={useActionOptions().context.type === ActionOptionsContextType.Dao}
  />
)

export const makeIbcTransferAction: ActionMaker<IbcTransferData> = (options) =>
  defineChainAction(options, {
    ...ibcTransferSpec(options),
    Icon: emoji('🛰️'),
    Component,
    category: 'treasury',
    module: 'transfer',
    useDefaults: () => ({ timeout: useDefaultTimeout(options), ...useRelayerFees(options) }),
  })
