import { TYPE } from '../../../core/cosmos/protobuf/OpenedAny'
import { type ChainData, defineChainSpec } from '../../defineChainSpec'
import { chainExamples } from '../../chainExamples'
import { ownValidator } from '../../../core/read/protobufShapes'
import type { SenderOptions } from '../../../actionBase/types'

const fields = {}

export type WithdrawCommissionData = ChainData<typeof fields>

export function withdrawCommissionSpec(options: SenderOptions) {
  const { signer } = chainExamples(options)
  return defineChainSpec(options, {
    key: 'withdrawCommission',
    fields,
    protobuf: ({ signer }) => ({
      [TYPE]: '/cosmos.distribution.v1beta1.MsgWithdrawValidatorCommission',
      validatorAddress: ownValidator(signer),
    }),
    examples: [{ signer }],
  })
}
