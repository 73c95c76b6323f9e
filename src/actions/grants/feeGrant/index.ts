import { lazy } from 'react'
import { TYPE } from '../../../core/cosmos/protobuf/OpenedAny'
import { emoji } from '../../../ui/icons'
import { type ChainData, defineChainAction } from '../../defineChainAction'
import { chainExamples } from '../../chainExamples'
import { proto } from '../../../core/read/protoFields'
import { wire } from '../../../core/read/wire'
import type { ActionMaker } from '../../types'

const FeeGrantComponent = lazy(() => import('./Component'))

const fields = {
  grantee: wire.text(),
  allowance: proto.any({
    [TYPE]: '/cosmos.feegrant.v1beta1.BasicAllowance',
    spendLimit: [],
    expiration: null,
  }),
}

export type FeeGrantData = ChainData<typeof fields>

export const makeFeeGrantAction: ActionMaker<FeeGrantData> = (options) => {
  const { signer, account, coin, farFuture } = chainExamples(options)
  return defineChainAction(options, {
    key: 'feeGrant',
    Icon: emoji('⛽'),
    Component: FeeGrantComponent,
    fields,
    module: 'feegrant',
    protobuf: ({ signer, grantee, allowance }) => ({
      [TYPE]: '/cosmos.feegrant.v1beta1.MsgGrantAllowance',
      granter: signer,
      grantee,
      allowance,
    }),
    examples: [
      {
        signer,
        grantee: account,
        allowance: { ...fields.allowance.initial, spendLimit: [coin], expiration: farFuture },
      },
    ],
  })
}
