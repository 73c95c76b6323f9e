import { executeMsg } from '../../../core/cosmos/cosmosMsg'
import { TYPE } from '../../../core/cosmos/protobuf/OpenedAny'
import { type ChainData, defineChainSpec } from '../../defineChainSpec'
import { chainExamples } from '../../chainExamples'
import { nestedMessages } from '../../../core/read/protobufShapes'
import { wire } from '../../../core/read/wire'
import type { SenderOptions } from '../../../actionBase/types'

const fields = { granter: wire.text(), messages: wire.messages() }

export type AuthzExecData = ChainData<typeof fields>

export function authzExecSpec(options: SenderOptions) {
  const { signer, account, contract, spend } = chainExamples(options)
  return defineChainSpec(options, {
    key: 'authzExec',
    fields,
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
