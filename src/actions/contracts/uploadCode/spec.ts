import { TYPE } from '../../../core/cosmos/protobuf/OpenedAny'
import { type ChainData, defineChainSpec } from '../../defineChainSpec'
import { chainExamples } from '../../chainExamples'
import type { Slots } from '../../../core/read/Field'
import { byField } from '../../../core/read/templates'
import { wire } from '../../../core/read/wire'
import type { SenderOptions } from '../../../actionBase/types'

/** The fields of every message that stores code. */
export const uploadFields = {
  code: wire.text(),
  permission: wire.oneOf('default', 'everybody', 'nobody', 'listed'),
  addresses: wire.list({ address: wire.text() }, ({ address }) => address),
}

export type UploadCodeData = ChainData<typeof uploadFields>

export const EMPTY_MODULE = 'AGFzbQEAAAA='

export function uploadTemplate({ code, permission, addresses }: Slots<typeof uploadFields>) {
  return {
    wasmByteCode: code,
    instantiatePermission: byField(permission, {
      default: undefined,
      everybody: { permission: 'ACCESS_TYPE_EVERYBODY', addresses: [] },
      nobody: { permission: 'ACCESS_TYPE_NOBODY', addresses: [] },
      listed: { permission: 'ACCESS_TYPE_ANY_OF_ADDRESSES', addresses },
    }),
  }
}

export function uploadCodeSpec(options: SenderOptions) {
  const { account, signer } = chainExamples(options)
  return defineChainSpec(options, {
    key: 'uploadCode',
    fields: uploadFields,
    protobuf: (slots) => ({
      [TYPE]: '/cosmwasm.wasm.v1.MsgStoreCode',
      sender: slots.signer,
      ...uploadTemplate(slots),
    }),
    examples: [{ signer, code: EMPTY_MODULE, permission: 'listed', addresses: [{ address: account }] }],
  })
}
