import { lazy } from 'react'
import { exampleAddress } from '../../../core/cosmos/address'
import { TYPE } from '../../../core/cosmos/protobuf/OpenedAny'
import { emoji } from '../../../ui/icons'
import { type ChainData, defineChainAction } from '../../defineChainAction'
import { chainExamples } from '../../chainExamples'
import { proto } from '../../../core/read/protoFields'
import { interchainAccountSelector } from '../../../state/chainModules'
import { nestedMessages } from '../../../core/read/protobufShapes'
import { useLocal } from '../../lookups/useLocal'
import { wire } from '../../../core/read/wire'
import type { ActionComponent, ActionMaker } from '../../types'

const IcaExecuteComponent = lazy(() => import('./Component'))

const fields = {
  connection: wire.text(),
  account: wire.text(),
  messages: wire.messages(),
  memo: wire.text(),
  /** It counts from execution, so a long vote does not use it up. */
  timeout: proto.seconds('86400'),
}

export type IcaExecuteData = ChainData<typeof fields>

const Component: ActionComponent<IcaExecuteData> = (props) => {
  const { signer: owner, connection } = props.data
  const registered = useLocal(
    props.isCreating && connection !== '' && interchainAccountSelector({ owner, connection }),
  )
  return <IcaExecuteComponent {...props} registered={registered} />
}

export const makeIcaExecuteAction: ActionMaker<IcaExecuteData> = (options) => {
  const { signer } = chainExamples(options)
  const spend = {
    bank: { send: { to_address: exampleAddress('osmo', 2), amount: [{ denom: 'uosmo', amount: '5' }] } },
  }
  return defineChainAction(options, {
    key: 'icaExecute',
    Icon: emoji('📡'),
    Component,
    fields,
    category: 'otherChains',
    module: 'interchainAccounts',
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
