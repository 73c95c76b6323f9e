import { lazy } from 'react'
import { TYPE } from '../../../core/cosmos/protobuf/OpenedAny'
import { emoji } from '../../../ui/icons'
import { type ChainData, defineChainAction } from '../../defineChainAction'
import { chainExamples } from '../../chainExamples'
import { wire } from '../../../core/read/wire'
import type { ActionMaker } from '../../types'

const SetWithdrawAddressComponent = lazy(() => import('./Component'))

const fields = { address: wire.text() }

export type SetWithdrawAddressData = ChainData<typeof fields>

export const makeSetWithdrawAddressAction: ActionMaker<SetWithdrawAddressData> = (options) => {
  const { account } = chainExamples(options)
  return defineChainAction(options, {
    key: 'setWithdrawAddress',
    Icon: emoji('📮'),
    Component: SetWithdrawAddressComponent,
    fields,
    category: 'treasury',
    module: 'distribution',
    native: ({ address }) => ({ distribution: { set_withdraw_address: { address } } }),
    protobuf: ({ signer, address }) => ({
      [TYPE]: '/cosmos.distribution.v1beta1.MsgSetWithdrawAddress',
      delegatorAddress: signer,
      withdrawAddress: address,
    }),
    examples: [{ address: account }],
  })
}
