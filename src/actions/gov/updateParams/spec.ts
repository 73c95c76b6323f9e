import { TYPE } from '../../../core/cosmos/protobuf/OpenedAny'
import { textAt } from '../../../core/cosmos/readJson'
import { proto } from '../../../core/read/protoFields'
import { chainExamples } from '../../chainExamples'
import { type ChainData, defineChainSpec } from '../../defineChainSpec'
import type { SenderOptions } from '../../../actionBase/types'

export const UPDATE_PARAMS = /\.MsgUpdateParams$/

const any = proto.any()
const fields = {
  message: {
    ...any,
    fromWire: (opened) => (UPDATE_PARAMS.test(textAt(opened, TYPE) ?? '') ? any.fromWire(opened) : undefined),
  } satisfies typeof any,
}

export type UpdateParamsData = ChainData<typeof fields>

export function updateParamsSpec(options: SenderOptions) {
  const { signer } = chainExamples(options)
  const type = '/ibc.applications.transfer.v1.MsgUpdateParams'
  return defineChainSpec(options, {
    key: 'updateParams',
    fields,
    protobuf: ({ message }) => message,
    examples: [{ message: { [TYPE]: type, signer, params: { sendEnabled: true, receiveEnabled: false } } }],
  })
}
