import { TYPE } from '../../../core/cosmos/protobuf/OpenedAny'
import { type ChainData, defineChainSpec } from '../../defineChainSpec'
import { chainExamples } from '../../chainExamples'
import { wire } from '../../../core/read/wire'
import type { SenderOptions } from '../../../actionBase/types'

const fields = { from: wire.text(), to: wire.text(), denom: wire.text(), amount: wire.amount() }

export type RedelegateData = ChainData<typeof fields>

export function redelegateSpec(options: SenderOptions) {
  const { validator, otherValidator, coin } = chainExamples(options)
  return defineChainSpec(options, {
    key: 'redelegate',
    fields,
    native: ({ from, to, denom, amount }) => ({
      staking: { redelegate: { src_validator: from, dst_validator: to, amount: { denom, amount } } },
    }),
    protobuf: ({ signer, from, to, denom, amount }) => ({
      [TYPE]: '/cosmos.staking.v1beta1.MsgBeginRedelegate',
      delegatorAddress: signer,
      validatorSrcAddress: from,
      validatorDstAddress: to,
      amount: { denom, amount },
    }),
    examples: [{ from: validator, to: otherValidator, ...coin }],
  })
}
