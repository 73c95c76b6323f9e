import { lazy } from 'react'
import { TYPE } from '../../../core/cosmos/protobuf/OpenedAny'
import { emoji } from '../../../ui/icons'
import { type ChainData, defineChainAction } from '../../defineChainAction'
import { chainExamples } from '../../chainExamples'
import { wire } from '../../../core/read/wire'
import type { ActionMaker } from '../../types'

const CreateDenomComponent = lazy(() => import('./Component'))

const fields = { subdenom: wire.text() }

export type CreateDenomData = ChainData<typeof fields>

export const makeCreateDenomAction: ActionMaker<CreateDenomData> = (options) => {
  const { signer } = chainExamples(options)
  return defineChainAction(options, {
    key: 'createDenom',
    Icon: emoji('🏭'),
    Component: CreateDenomComponent,
    fields,
    module: 'tokenFactory',
    protobuf: ({ signer, subdenom }) => ({
      [TYPE]: '/osmosis.tokenfactory.v1beta1.MsgCreateDenom',
      sender: signer,
      subdenom,
    }),
    examples: [{ signer, subdenom: 'ushare' }],
  })
}
