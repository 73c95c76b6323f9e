import { lazy } from 'react'
import { TYPE } from '../../../core/cosmos/protobuf/OpenedAny'
import { emoji } from '../../../ui/icons'
import { type ChainData, defineChainAction } from '../../defineChainAction'
import { chainExamples } from '../../chainExamples'
import { proto } from '../../../core/read/protoFields'
import { wire } from '../../../core/read/wire'
import type { ActionMaker } from '../../types'

const BurnDenomComponent = lazy(() => import('./Component'))

const fields = { denom: wire.text(), amount: wire.amount(), from: proto.unsetAs('', wire.text()) }

export type BurnDenomData = ChainData<typeof fields>

export const makeBurnDenomAction: ActionMaker<BurnDenomData> = (options) => {
  const { signer, account } = chainExamples(options)
  return defineChainAction(options, {
    key: 'burnDenom',
    Icon: emoji('🧯'),
    Component: BurnDenomComponent,
    fields,
    module: 'tokenFactory',
    protobuf: ({ signer, denom, amount, from }) => ({
      [TYPE]: '/osmosis.tokenfactory.v1beta1.MsgBurn',
      sender: signer,
      amount: { denom, amount },
      burnFromAddress: from,
    }),
    examples: [{ signer, denom: `factory/${signer}/ushare`, amount: '5000', from: account }],
  })
}
