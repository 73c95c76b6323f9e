import { lazy } from 'react'
import { executeMsg } from '../../../core/cosmos/cosmosMsg'
import { TYPE } from '../../../core/cosmos/protobuf/OpenedAny'
import { emoji } from '../../../ui/icons'
import { type ChainData, defineChainAction } from '../../defineChainAction'
import { chainExamples } from '../../chainExamples'
import { nestedMessages } from '../../../core/read/protobufShapes'
import { wire } from '../../../core/read/wire'
import type { ActionMaker } from '../../types'

const AuthzExecComponent = lazy(() => import('./Component'))

const fields = { granter: wire.text(), messages: wire.messages() }

export type AuthzExecData = ChainData<typeof fields>

export const makeAuthzExecAction: ActionMaker<AuthzExecData> = (options) => {
  const { signer, account, contract, spend } = chainExamples(options)
  return defineChainAction(options, {
    key: 'authzExec',
    Icon: emoji('🎭'),
    Component: AuthzExecComponent,
    fields,
    module: 'authz',
    protobuf: ({ signer, granter, messages }) => ({
      [TYPE]: '/cosmos.authz.v1beta1.MsgExec',
      grantee: signer,
      msgs: nestedMessages(messages, granter),
    }),
    examples: [
      {
        signer,
        granter: account,
        messages: { msgs: [spend, executeMsg(contract, { reset: { count: 5 } })] },
      },
    ],
  })
}
