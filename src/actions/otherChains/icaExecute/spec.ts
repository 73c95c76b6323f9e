import { exampleAddress } from '../../../core/cosmos/address'
import { TYPE } from '../../../core/cosmos/protobuf/OpenedAny'
import { type ChainData, defineChainSpec } from '../../defineChainSpec'
import { chainExamples } from '../../chainExamples'
import { proto } from '../../../core/read/protoFields'
import { nestedMessages } from '../../../core/read/protobufShapes'
import { wire } from '../../../core/read/wire'
import type { SenderOptions } from '../../../actionBase/types'

const fields = {
  connection: wire.text(),
  account: wire.text(),
  messages: wire.messages(),
  memo: wire.text(),
  /** The timeout counts from execution, so a long vote does not use it up. */
  timeout: proto.seconds('86400'),
}

export type IcaExecuteData = ChainData<typeof fields>

export function icaExecuteSpec(options: SenderOptions) {
  const { signer } = chainExamples(options)
  const spend = {
    bank: { send: { to_address: exampleAddress('osmo', 2), amount: [{ denom: 'uosmo', amount: '5' }] } },
  }
  return defineChainSpec(options, {
    key: 'icaExecute',
    fields,
    protobuf: ({ signer, connection, account, messages, memo, timeout }) => ({
      [TYPE]: '/ibc.applications.interchain_accounts.controller.v1.MsgSendTx',
      owner: signer,
      connectionId: connection,
      packetData: {
        type: 'TYPE_EXECUTE_TX',
        data: {
          [TYPE]: '/ibc.applications.interchain_accounts.v1.CosmosTx',
          messages: nestedMessages(messages, account),
        },
        memo,
      },
      relativeTimeout: timeout,
    }),
    examples: [
      {
        signer,
        connection: 'connection-0',
        account: exampleAddress('osmo', 1, 'contract'),
        messages: { msgs: [spend] },
      },
    ],
  })
}
