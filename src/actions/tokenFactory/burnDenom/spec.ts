import { TYPE } from '../../../core/cosmos/protobuf/OpenedAny'
import { type ChainData, defineChainSpec } from '../../defineChainSpec'
import { chainExamples } from '../../chainExamples'
import { proto } from '../../../core/read/protoFields'
import { wire } from '../../../core/read/wire'
import type { SenderOptions } from '../../../actionBase/types'
import { factoryField, factoryType } from '../factory'

const fields = {
  factory: factoryField,
  denom: wire.text(),
  amount: wire.amount(),
  from: proto.unsetAs('', wire.text()),
}

export type BurnDenomData = ChainData<typeof fields>

export function burnDenomSpec(options: SenderOptions) {
  const { signer, account } = chainExamples(options)
  return defineChainSpec(options, {
    key: 'burnDenom',
    fields,
    protobuf: ({ signer, factory, denom, amount, from }) => ({
      [TYPE]: factoryType(factory, 'MsgBurn'),
      sender: signer,
      amount: { denom, amount },
      burnFromAddress: from,
    }),
    examples: [{ signer, denom: `factory/${signer}/ushare`, amount: '5000', from: account }],
  })
}
