import { gunzipSync } from 'node:zlib'
import * as proto from 'cosmjs-types/cosmwasm/wasm/v1/tx'
import { AccessType } from 'cosmjs-types/cosmwasm/wasm/v1/types'
import { fromHex } from '../../core/vm/sdk/bytes'
import { ChainError, messageOf } from '../../core/vm/sdk/errors'
import { defineMessage } from '../../core/vm/sdk/message'
import { storeCode } from '../../core/vm/wasm/codes'
import { checkSize } from '../../core/vm/wasm/validation'

const MAX_CODE_BYTES = 800 * 1024
const EVERYBODY = { permission: AccessType.ACCESS_TYPE_EVERYBODY, addresses: [] }

export const storeCodeMessage = defineMessage(proto.MsgStoreCode, {
  signer: (msg) => msg.sender,
  validate: (msg) => checkSize('code bytes', msg.wasmByteCode, MAX_CODE_BYTES, 'bytes'),
  run(context, { wasmByteCode: upload, instantiatePermission = EVERYBODY }, sender) {
    const bytecode = upload[0] === 0x1f && upload[1] === 0x8b ? unzip(upload) : upload
    const { id, checksum } = storeCode(context, sender, bytecode, instantiatePermission)
    return proto.MsgStoreCodeResponse.encode({
      codeId: BigInt(id),
      checksum: fromHex(checksum),
    }).finish()
  },
})

function unzip(archive: Uint8Array): Uint8Array {
  try {
    return gunzipSync(archive, { maxOutputLength: MAX_CODE_BYTES })
  } catch (error) {
    throw new ChainError('createFailed', `uncompress wasm archive: ${messageOf(error)}`)
  }
}
