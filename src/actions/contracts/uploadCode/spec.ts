import { TYPE } from '../../../core/cosmos/protobuf/OpenedAny'
import { type ChainData, defineChainSpec } from '../../defineChainSpec'
import { chainExamples } from '../../chainExamples'
import { byField } from '../../../core/read/templates'
import { wire } from '../../../core/read/wire'
import type { SenderOptions } from '../../types'

const fields = {
  code: wire.text(),
  permission: wire.oneOf('default', 'everybody', 'nobody', 'listed'),
  addresses: wire.list({ address: wire.text() }, ({ address }) => address),
}

export type UploadCodeData = ChainData<typeof fields>

const EMPTY_MODULE = 'AGFzbQEAAAA='

export function uploadCodeSpec(options: SenderOptions) {
  const { account, signer } = chainExamples(options)
  return defineChainSpec(options, {
    key: 'uploadCode',
    fields,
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
