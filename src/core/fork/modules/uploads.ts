import * as proto from 'cosmjs-types/cosmwasm/wasm/v1/tx'
import { type AccessConfig, AccessType } from 'cosmjs-types/cosmwasm/wasm/v1/types'
import { fromHex } from '../../vm/sdk/bytes'
import type { Context } from '../../vm/sdk/context'
import { ChainError } from '../../vm/sdk/errors'
import { defineMessage } from '../../vm/sdk/message'
import { table } from '../../vm/store/table'
import { storeCode } from '../../vm/wasm/codes'
import { instantiateMessage, migrateMessage } from '../../vm/wasm/messages'
import { allows, hasAllRights } from '../../vm/wasm/rights'

/** Who may upload, and who may use a code whose upload does not say. */
export type WasmParams = { upload: AccessConfig; instantiate: AccessType }

const wasmParams = table<WasmParams>('wasmParams')

type Upload = { wasmByteCode: Uint8Array; instantiatePermission?: AccessConfig }

/** The code's size is not checked, since each chain has its own limit and no query gives it. */
function upload(context: Context, sender: string, { wasmByteCode, instantiatePermission }: Upload) {
  const params = wasmParams.get(context, 'all')
  const type = params?.instantiate ?? AccessType.ACCESS_TYPE_EVERYBODY
  const usual = {
    permission: type,
    addresses: type === AccessType.ACCESS_TYPE_ANY_OF_ADDRESSES ? [sender] : [],
  }
  const permission = instantiatePermission ?? usual
  const isAllowed = !params || (allows(params.upload, sender) && isWithin(permission, usual))
  if (!isAllowed && !hasAllRights(context, sender))
    throw new ChainError('unauthorized', 'can not create code')

  const bytecode = context.platform.unpackUpload?.(wasmByteCode)
  if (!bytecode) throw new ChainError('createFailed', 'uncompress wasm archive')
  const { id, checksum } = storeCode(context, sender, bytecode, permission)
  return { codeId: BigInt(id), checksum: fromHex(checksum) }
}

function isWithin(own: AccessConfig, limit: AccessConfig): boolean {
  if (limit.permission === AccessType.ACCESS_TYPE_EVERYBODY) return true
  return (
    own.permission !== AccessType.ACCESS_TYPE_EVERYBODY && own.addresses.every((one) => allows(limit, one))
  )
}

const storeMessage = defineMessage(proto.MsgStoreCode, {
  signer: (msg) => msg.sender,
  run: (context, msg, sender) => proto.MsgStoreCodeResponse.encode(upload(context, sender, msg)).finish(),
})

const storeAndInstantiateMessage = defineMessage(proto.MsgStoreAndInstantiateContract, {
  signer: (msg) => msg.authority,
  run(context, msg, sender) {
    const { codeId } = upload(context, sender, msg)
    const next = instantiateMessage.create({ ...msg, sender, codeId }, context.platform.prefix)
    next.validate()
    // The second message's response is returned, since the combined message's has the same fields.
    return next.run(context)
  },
})

const storeAndMigrateMessage = defineMessage(proto.MsgStoreAndMigrateContract, {
  signer: (msg) => msg.authority,
  run(context, msg, sender) {
    const code = upload(context, sender, msg)
    const next = migrateMessage.create({ ...msg, sender, codeId: code.codeId }, context.platform.prefix)
    next.validate()
    const { data } = proto.MsgMigrateContractResponse.decode(next.run(context))
    return proto.MsgStoreAndMigrateContractResponse.encode({ ...code, data }).finish()
  },
})

export const UPLOAD_MESSAGES = [storeMessage, storeAndInstantiateMessage, storeAndMigrateMessage]
