import { TYPE } from '../../../core/cosmos/protobuf/OpenedAny'
import { type ChainData, defineChainSpec } from '../../defineChainSpec'
import { chainExamples } from '../../chainExamples'
import { ownValidator } from '../../../core/read/protobufShapes'
import type { SenderOptions } from '../../../actionBase/types'

const fields = {}

export type UnjailValidatorData = ChainData<typeof fields>

export function unjailValidatorSpec(options: SenderOptions) {
  const { signer } = chainExamples(options)
  return defineChainSpec(options, {
    key: 'unjailValidator',
    fields,
    protobuf: ({ signer }) => ({
      [TYPE]: '/cosmos.slashing.v1beta1.MsgUnjail',
      validatorAddr: ownValidator(signer),
    }),
    examples: [{ signer }],
  })
}
