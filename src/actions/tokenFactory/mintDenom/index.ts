import { lazy } from 'react'
import { TYPE } from '../../../core/cosmos/protobuf/OpenedAny'
import { emoji } from '../../../ui/icons'
import { type ChainData, defineChainAction } from '../../defineChainAction'
import { chainExamples } from '../../chainExamples'
import { proto } from '../../../core/read/protoFields'
import { wire } from '../../../core/read/wire'
import type { ActionMaker } from '../../types'

const MintDenomComponent = lazy(() => import('./Component'))

const fields = { denom: wire.text(), amount: wire.amount(), to: proto.unsetAs('', wire.text()) }

export type MintDenomData = ChainData<typeof fields>

export const makeMintDenomAction: ActionMaker<MintDenomData> = (options) => {
  const { signer, account } = chainExamples(options)
  return defineChainAction(options, {
    key: 'mintDenom',
    Icon: emoji('🖨️'),
    Component: MintDenomComponent,
    fields,
    module: 'tokenFactory',
    protobuf: ({ signer, denom, amount, to }) => ({
      [TYPE]: '/osmosis.tokenfactory.v1beta1.MsgMint',
      sender: signer,
      amount: { denom, amount },
      mintToAddress: to,
    }),
    examples: [{ signer, denom: `factory/${signer}/ushare`, amount: '5000', to: account }],
  })
}
