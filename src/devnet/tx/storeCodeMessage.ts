import { gunzipSync } from 'node:zlib'
import * as proto from 'cosmjs-types/cosmwasm/wasm/v1/tx'
import { type AccessConfig, AccessType } from 'cosmjs-types/cosmwasm/wasm/v1/types'
import { VmError } from '../../core/vm/bytecode/ContractCode'
import { fromHex, sha256, toHex } from '../../core/vm/sdk/bytes'
import { type Context, emit } from '../../core/vm/sdk/context'
import { ChainError, messageOf } from '../../core/vm/sdk/errors'
import { GAS } from '../../core/vm/sdk/gas'
import { defineMessage } from '../../core/vm/sdk/message'
import { nextId } from '../../core/vm/store/table'
import { type CodeInfo, codes, loadCode } from '../../core/vm/wasm/codes'
import { checkSize } from '../../core/vm/wasm/validation'

const MAX_CODE_BYTES = 800 * 1024

export const storeCodeMessage = defineMessage(proto.MsgStoreCode, {
  signer: (msg) => msg.sender,
  validate: (msg) => checkSize('code bytes', msg.wasmByteCode, MAX_CODE_BYTES, 'bytes'),
  run(context, msg, sender) {
    const { id, checksum } = storeCode(context, sender, msg.wasmByteCode, msg.instantiatePermission)
    return proto.MsgStoreCodeResponse.encode({
      codeId: BigInt(id),
      checksum: fromHex(checksum),
    }).finish()
  },
})

function storeCode(context: Context, creator: string, upload: Uint8Array, access?: AccessConfig): CodeInfo {
  const bytecode = upload[0] === 0x1f && upload[1] === 0x8b ? unzip(upload) : upload
  context.gas.consume(GAS.compileByte * bytecode.length, 'Compiling wasm bytecode')
  const info = {
    id: nextId(context, 'code'),
    creator,
    checksum: toHex(sha256(bytecode)),
    instantiatePermission: access ?? { permission: AccessType.ACCESS_TYPE_EVERYBODY, addresses: [] },
  }
  context.store.set(`bytecode/${info.checksum}`, bytecode)
  try {
    loadCode(context, info)
  } catch (error) {
    if (!(error instanceof VmError)) throw error
    throw new ChainError(
      'createFailed',
      `Error calling the VM: Error during static Wasm validation: ${error.message}`,
    )
  }
  codes.set(context, String(info.id), info)
  emit(context, 'store_code', { code_checksum: info.checksum, code_id: String(info.id) })
  return info
}

function unzip(archive: Uint8Array): Uint8Array {
  try {
    return gunzipSync(archive, { maxOutputLength: MAX_CODE_BYTES })
  } catch (error) {
    throw new ChainError('createFailed', `uncompress wasm archive: ${messageOf(error)}`)
  }
}
