import { TYPE } from '../../../core/cosmos/protobuf/OpenedAny'
import { type ChainData, defineChainSpec } from '../../defineChainSpec'
import { chainExamples } from '../../chainExamples'
import { wire } from '../../../core/read/wire'
import type { SenderOptions } from '../../../actionBase/types'

const fields = { validator: wire.text(), denom: wire.text(), amount: wire.amount() }

export type UndelegateData = ChainData<typeof fields>

export function undelegateSpec(options: SenderOptions) {
  const { validator, coin } = chainExamples(options)
  return defineChainSpec(options, {
    key: 'undelegate',
    fields,
    native: ({ validator, denom, amount }) => ({
      staking: { undelegate: { validator, amount: { denom, amount } } },
    }),
    protobuf: ({ signer, validator, denom, amount }) => ({
      [TYPE]: '/cosmos.staking.v1beta1.MsgUndelegate',
      delegatorAddress: signer,
      validatorAddress: validator,
      amount: { denom, amount },
    }),
    examples: [{ validator, ...coin }],
  })
}
