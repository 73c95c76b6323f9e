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
  to: proto.unsetAs('', wire.text()),
}

export type MintDenomData = ChainData<typeof fields>

export function mintDenomSpec(options: SenderOptions) {
  const { signer, account } = chainExamples(options)
  return defineChainSpec(options, {
    key: 'mintDenom',
    fields,
    protobuf: ({ signer, factory, denom, amount, to }) => ({
      [TYPE]: factoryType(factory, 'MsgMint'),
      sender: signer,
      amount: { denom, amount },
      mintToAddress: to,
    }),
    examples: [{ signer, denom: `factory/${signer}/ushare`, amount: '5000', to: account }],
  })
}
