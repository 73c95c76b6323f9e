import { TYPE } from '../../../core/cosmos/protobuf/OpenedAny'
import { proto } from '../../../core/read/protoFields'
import { EMPTY_MODULE, uploadFields, uploadTemplate } from '../../contracts/uploadCode/spec'
import { wire } from '../../../core/read/wire'
import { chainExamples } from '../../chainExamples'
import { type ChainData, defineChainSpec } from '../../defineChainSpec'
import type { SenderOptions } from '../../../actionBase/types'

const fields = {
  ...uploadFields,
  label: wire.text(),
  admin: proto.unsetAs('', wire.text()),
  message: wire.text('{}'),
  funds: wire.coins(),
  unpinned: wire.flag(),
  source: wire.text(),
  builder: wire.text(),
  codeHash: wire.text(),
}

export type StoreAndInstantiateData = ChainData<typeof fields>

export function storeAndInstantiateSpec(options: SenderOptions) {
  const { signer, account, coin } = chainExamples(options)
  return defineChainSpec(options, {
    key: 'storeAndInstantiate',
    fields,
    protobuf: ({ signer, unpinned, admin, label, message, funds, source, builder, codeHash, ...upload }) => ({
      [TYPE]: '/cosmwasm.wasm.v1.MsgStoreAndInstantiateContract',
      authority: signer,
      ...uploadTemplate(upload),
      unpinCode: unpinned,
      admin,
      label,
      msg: message,
      funds,
      source,
      builder,
      codeHash,
    }),
    examples: [{ signer, code: EMPTY_MODULE, label: 'Registry', admin: account, funds: [coin] }],
  })
}
