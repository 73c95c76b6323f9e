import { TYPE } from '../../../core/cosmos/protobuf/OpenedAny'
import { byField } from '../../../core/read/templates'
import { type ChainData, defineChainSpec } from '../../defineChainSpec'
import { chainExamples } from '../../chainExamples'
import { wire } from '../../../core/read/wire'
import type { SenderOptions } from '../../../actionBase/types'
import { factoryField, factoryType } from '../factory'

const fields = {
  factory: factoryField,
  subdenom: wire.text(),
  /** Only Injective's message has these fields. */
  name: wire.text(),
  symbol: wire.text(),
  decimals: wire.amount('0'),
  allowAdminBurn: wire.flag(),
}

export type CreateDenomData = ChainData<typeof fields>

export function createDenomSpec(options: SenderOptions) {
  const { signer } = chainExamples(options)
  return defineChainSpec(options, {
    key: 'createDenom',
    fields,
    protobuf({ signer, factory, subdenom, name, symbol, decimals, allowAdminBurn }) {
      const common = { [TYPE]: factoryType(factory, 'MsgCreateDenom'), sender: signer, subdenom }
      return byField(factory, {
        osmosis: common,
        injective: { ...common, name, symbol, decimals, allowAdminBurn },
      })
    },
    examples: [
      { signer, subdenom: 'ushare' },
      { signer, subdenom: 'ushare', factory: 'injective', name: 'Share', symbol: 'SHARE', decimals: '6' },
    ],
  })
}
