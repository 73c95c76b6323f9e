import { TYPE } from '../../../core/cosmos/protobuf/OpenedAny'
import { type ChainData, defineChainSpec } from '../../defineChainSpec'
import { chainExamples } from '../../chainExamples'
import { proto } from '../../../core/read/protoFields'
import { asDigits, writtenAs } from '../../../core/read/protobufShapes'
import { wire } from '../../../core/read/wire'
import type { SenderOptions } from '../../../actionBase/types'

const fields = {
  codeId: wire.integer(),
  label: wire.text(),
  message: wire.json(),
  admin: wire.optional(wire.text()),
  funds: wire.coins(),
  salt: wire.text(),
}

export type Instantiate2Data = ChainData<typeof fields>

export function instantiate2Spec(options: SenderOptions) {
  const { account, coin } = chainExamples(options)
  return defineChainSpec(options, {
    key: 'instantiate2',
    fields,
    native: ({ codeId, label, message, admin, funds, salt }) => ({
      wasm: { instantiate2: { admin, code_id: codeId, label, msg: message, funds, salt } },
    }),
    protobuf: ({ signer, codeId, label, message, admin, funds, salt }) => ({
      [TYPE]: '/cosmwasm.wasm.v1.MsgInstantiateContract2',
      sender: signer,
      admin: writtenAs(admin, proto.unsetAs('', wire.text())),
      codeId: asDigits(codeId),
      label,
      msg: writtenAs(message, proto.jsonText()),
      funds,
      salt,
      fixMsg: false,
    }),
    examples: [
      {
        codeId: '7',
        label: 'Counter',
        message: '{"count":0}',
        admin: account,
        funds: [coin],
        salt: 'c2FsdA==',
      },
    ],
  })
}
