import { TYPE } from '../../../core/cosmos/protobuf/OpenedAny'
import { type ChainData, defineChainSpec } from '../../defineChainSpec'
import { chainExamples } from '../../chainExamples'
import { proto } from '../../../core/read/protoFields'
import type { SenderOptions } from '../../../actionBase/types'

const fields = { message: proto.any() }

export type ProtobufData = ChainData<typeof fields>

export function protobufSpec(options: SenderOptions) {
  const { signer, account, contract, coin } = chainExamples(options)
  return defineChainSpec(options, {
    key: 'protobuf',
    fields,
    protobuf: ({ message }) => message,
    examples: [
      {
        message: {
          [TYPE]: '/cosmos.bank.v1beta1.MsgSend',
          fromAddress: signer,
          toAddress: account,
          amount: [coin],
        },
      },
      {
        spelling: 'any',
        message: {
          [TYPE]: '/cosmwasm.wasm.v1.MsgExecuteContract',
          sender: signer,
          contract,
          msg: '{"buy": {"id": 9007199254740993, "note": "Zürich 日本 🎉"}}',
          funds: [],
        },
      },
    ],
  })
}
