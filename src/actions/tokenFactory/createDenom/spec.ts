import { TYPE } from '../../../core/cosmos/protobuf/OpenedAny'
import { type ChainData, defineChainSpec } from '../../defineChainSpec'
import { chainExamples } from '../../chainExamples'
import { wire } from '../../../core/read/wire'
import type { SenderOptions } from '../../types'

const fields = { subdenom: wire.text() }

export type CreateDenomData = ChainData<typeof fields>

export function createDenomSpec(options: SenderOptions) {
  const { signer } = chainExamples(options)
  return defineChainSpec(options, {
    key: 'createDenom',
    fields,
    protobuf: ({ signer, subdenom }) => ({
      [TYPE]: '/osmosis.tokenfactory.v1beta1.MsgCreateDenom',
      sender: signer,
      subdenom,
    }),
    examples: [{ signer, subdenom: 'ushare' }],
  })
}
