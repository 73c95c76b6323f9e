import { lazy } from 'react'
import { TYPE } from '../../../core/cosmos/protobuf/OpenedAny'
import { emoji } from '../../../ui/icons'
import { type ChainData, defineChainAction } from '../../defineChainAction'
import { chainExamples } from '../../chainExamples'
import { proto } from '../../../core/read/protoFields'
import { useHasModule } from '../../lookups/useLocal'
import { type ActionMaker, ActionOptionsContextType } from '../../types'

const ProtobufComponent = lazy(() => import('./Component'))

const fields = { message: proto.any() }

export type ProtobufData = ChainData<typeof fields>

export const makeProtobufAction: ActionMaker<ProtobufData> = (options) => {
  const { signer, account, contract, coin } = chainExamples(options)
  return defineChainAction(options, {
    key: 'protobuf',
    Icon: emoji('🧬'),
    Component: ProtobufComponent,
    fields,
    category: 'other',
    // Contracts can send protobuf only on chains that were built with IBC.
    useOffered: () => useHasModule('transfer') || options.context.type === ActionOptionsContextType.Wallet,
    showsSigner: true,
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
