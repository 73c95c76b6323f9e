import { lazy } from 'react'
import { TYPE } from '../../../core/cosmos/protobuf/OpenedAny'
import { emoji } from '../../../ui/icons'
import { type ChainData, defineChainAction } from '../../defineChainAction'
import { chainExamples } from '../../chainExamples'
import { byField } from '../../../core/read/templates'
import { wire } from '../../../core/read/wire'
import { type ActionMaker, ActionOptionsContextType } from '../../types'

const UploadCodeComponent = lazy(() => import('./Component'))

const fields = {
  code: wire.text(),
  permission: wire.oneOf('default', 'everybody', 'nobody', 'listed'),
  addresses: wire.list({ address: wire.text() }, ({ address }) => address),
}

export type UploadCodeData = ChainData<typeof fields>

const EMPTY_MODULE = 'AGFzbQEAAAA='

export const makeUploadCodeAction: ActionMaker<UploadCodeData> = (options) => {
  const { account, signer } = chainExamples(options)
  return defineChainAction(options, {
    key: 'uploadCode',
    Icon: emoji('📦'),
    Component: UploadCodeComponent,
    fields,
    category: 'contracts',
    // Code does not fit in a DAO's proposal.
    hidden: options.context.type !== ActionOptionsContextType.Wallet,
    protobuf: ({ signer, code, permission, addresses }) => ({
      [TYPE]: '/cosmwasm.wasm.v1.MsgStoreCode',
      sender: signer,
      wasmByteCode: code,
      instantiatePermission: byField(permission, {
        default: undefined,
        everybody: { permission: 'ACCESS_TYPE_EVERYBODY', addresses: [] },
        nobody: { permission: 'ACCESS_TYPE_NOBODY', addresses: [] },
        listed: { permission: 'ACCESS_TYPE_ANY_OF_ADDRESSES', addresses },
      }),
    }),
    examples: [{ signer, code: EMPTY_MODULE, permission: 'listed', addresses: [{ address: account }] }],
  })
}
