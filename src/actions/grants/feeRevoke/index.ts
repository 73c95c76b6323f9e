import { lazy } from 'react'
import { TYPE } from '../../../core/cosmos/protobuf/OpenedAny'
import { emoji } from '../../../ui/icons'
import { type ChainData, defineChainAction } from '../../defineChainAction'
import { chainExamples } from '../../chainExamples'
import { wire } from '../../../core/read/wire'
import type { ActionMaker } from '../../types'

const FeeRevokeComponent = lazy(() => import('./Component'))

const fields = { grantee: wire.text() }

export type FeeRevokeData = ChainData<typeof fields>

export const makeFeeRevokeAction: ActionMaker<FeeRevokeData> = (options) => {
  const { signer, account } = chainExamples(options)
  return defineChainAction(options, {
    key: 'feeRevoke',
    Icon: emoji('🛑'),
    Component: FeeRevokeComponent,
    fields,
    module: 'feegrant',
    protobuf: ({ signer, grantee }) => ({
      [TYPE]: '/cosmos.feegrant.v1beta1.MsgRevokeAllowance',
      granter: signer,
      grantee,
    }),
    examples: [{ signer, grantee: account }],
  })
}
