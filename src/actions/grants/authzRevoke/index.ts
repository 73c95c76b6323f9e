import { lazy } from 'react'
import { TYPE } from '../../../core/cosmos/protobuf/OpenedAny'
import { emoji } from '../../../ui/icons'
import { type ChainData, defineChainAction } from '../../defineChainAction'
import { chainExamples } from '../../chainExamples'
import { wire } from '../../../core/read/wire'
import type { ActionMaker } from '../../types'

const AuthzRevokeComponent = lazy(() => import('./Component'))

const fields = { grantee: wire.text(), typeUrl: wire.text() }

export type AuthzRevokeData = ChainData<typeof fields>

export const makeAuthzRevokeAction: ActionMaker<AuthzRevokeData> = (options) => {
  const { signer, account } = chainExamples(options)
  return defineChainAction(options, {
    key: 'authzRevoke',
    Icon: emoji('🚫'),
    Component: AuthzRevokeComponent,
    fields,
    module: 'authz',
    protobuf: ({ signer, grantee, typeUrl }) => ({
      [TYPE]: '/cosmos.authz.v1beta1.MsgRevoke',
      granter: signer,
      grantee,
      msgTypeUrl: typeUrl,
    }),
    examples: [{ signer, grantee: account, typeUrl: '/cosmos.bank.v1beta1.MsgSend' }],
  })
}
