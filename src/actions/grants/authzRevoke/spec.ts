import { TYPE } from '../../../core/cosmos/protobuf/OpenedAny'
import { type ChainData, defineChainSpec } from '../../defineChainSpec'
import { chainExamples } from '../../chainExamples'
import { wire } from '../../../core/read/wire'
import type { SenderOptions } from '../../../actionBase/types'

const fields = { grantee: wire.text(), typeUrl: wire.text() }

export type AuthzRevokeData = ChainData<typeof fields>

export function authzRevokeSpec(options: SenderOptions) {
  const { signer, account } = chainExamples(options)
  return defineChainSpec(options, {
    key: 'authzRevoke',
    fields,
    protobuf: ({ signer, grantee, typeUrl }) => ({
      [TYPE]: '/cosmos.authz.v1beta1.MsgRevoke',
      granter: signer,
      grantee,
      msgTypeUrl: typeUrl,
    }),
    examples: [{ signer, grantee: account, typeUrl: '/cosmos.bank.v1beta1.MsgSend' }],
  })
}
