import { lazy } from 'react'
import { TYPE } from '../../../core/cosmos/protobuf/OpenedAny'
import { emoji } from '../../../ui/icons'
import { type ChainData, defineChainAction } from '../../defineChainAction'
import { chainExamples } from '../../chainExamples'
import { ownValidator } from '../../../core/read/protobufShapes'
import type { ActionMaker } from '../../types'

const WithdrawCommissionComponent = lazy(() => import('./Component'))

const fields = {}

export type WithdrawCommissionData = ChainData<typeof fields>

export const makeWithdrawCommissionAction: ActionMaker<WithdrawCommissionData> = (options) => {
  const { signer } = chainExamples(options)
  return defineChainAction(options, {
    key: 'withdrawCommission',
    Icon: emoji('🧾'),
    Component: WithdrawCommissionComponent,
    fields,
    module: 'distribution',
    protobuf: ({ signer }) => ({
      [TYPE]: '/cosmos.distribution.v1beta1.MsgWithdrawValidatorCommission',
      validatorAddress: ownValidator(signer),
    }),
    examples: [{ signer }],
  })
}
