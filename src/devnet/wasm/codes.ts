import { gunzipSync } from 'node:zlib'
import { type AccessConfig, AccessType } from 'cosmjs-types/cosmwasm/wasm/v1/types'
import { sha256 } from '../sdk/bytes'
import { type Context, emit } from '../sdk/context'
import { ChainError, messageOf } from '../sdk/errors'
import { GAS } from '../sdk/gas'
import { findStandIn } from '../standIns/findStandIn'
import { nextId, table } from '../store/table'
import { compileBytecode } from '../vm/compileBytecode'
import { type ContractCode, VmError } from '../vm/ContractCode'

export const MAX_CODE_BYTES = 800 * 1024

export interface CodeInfo {
  id: number
  creator: string
  /** Hex. */
  checksum: string
  instantiatePermission: AccessConfig
}

const codes = table<CodeInfo>('code')
const compiled = new Map<string, ContractCode>()

export const findCode = (context: Context, id: bigint | number) => codes.get(context, String(id))

export const allCodes = (context: Context) =>
  codes
    .entries(context)
    .map(([, code]) => code)
    .sort((a, b) => a.id - b.id)

export function getCode(context: Context, id: bigint | number): CodeInfo {
  const code = findCode(context, id)
  if (!code) throw new ChainError('noSuchCode', `code id ${id}`)
  return code
}

export function bytecodeOf(context: Context, { checksum }: CodeInfo): Uint8Array {
  return context.store.get(`bytecode/${checksum}`) ?? new Uint8Array()
}

export function loadCode(context: Context, info: CodeInfo): ContractCode {
  let code = compiled.get(info.checksum)
  if (!code) {
    const bytecode = bytecodeOf(context, info)
    code = findStandIn(bytecode) ?? compileBytecode(bytecode)
    compiled.set(info.checksum, code)
  }
  return code
}

export function mayInstantiate({ instantiatePermission }: CodeInfo, address: string): boolean {
  const { permission, addresses } = instantiatePermission
  return permission === AccessType.ACCESS_TYPE_EVERYBODY || addresses.includes(address)
}

export function storeCode(
  context: Context,
  creator: string,
  upload: Uint8Array,
  access?: AccessConfig,
): CodeInfo {
  const bytecode = upload[0] === 0x1f && upload[1] === 0x8b ? unzip(upload) : upload
  context.gas.consume(GAS.compileByte * bytecode.length, 'Compiling wasm bytecode')
  const info = {
    id: nextId(context, 'code'),
    creator,
    checksum: sha256(bytecode).toString('hex'),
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
