import { TYPE } from '../../../core/cosmos/protobuf/OpenedAny'
import { type ChainData, defineChainSpec } from '../../defineChainSpec'
import { chainExamples } from '../../chainExamples'
import { wire } from '../../../core/read/wire'
import type { SenderOptions } from '../../../actionBase/types'

const fields = { validator: wire.text(), denom: wire.text(), amount: wire.amount() }

export type DelegateData = ChainData<typeof fields>

export function delegateSpec(options: SenderOptions) {
  const { validator, coin } = chainExamples(options)
  return defineChainSpec(options, {
    key: 'delegate',
    fields,
    native: ({ validator, denom, amount }) => ({
      staking: { delegate: { validator, amount: { denom, amount } } },
    }),
    protobuf: ({ signer, validator, denom, amount }) => ({
      [TYPE]: '/cosmos.staking.v1beta1.MsgDelegate',
      delegatorAddress: signer,
      validatorAddress: validator,
      amount: { denom, amount },
    }),
    examples: [{ validator, ...coin }],
  })
}
