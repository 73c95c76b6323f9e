import type { AccessConfig } from 'cosmjs-types/cosmwasm/wasm/v1/types'
import { sha256, toHex } from '../sdk/bytes'
import { type Context, emit } from '../sdk/context'
import { ChainError } from '../sdk/errors'
import { GAS } from '../sdk/gas'
import { nextId, table } from '../store/table'
import { compileBytecode } from '../bytecode/compileBytecode'
import { type ContractCode, VmError } from '../bytecode/ContractCode'

export interface CodeInfo {
  id: number
  creator: string
  /** In hex. */
  checksum: string
  instantiatePermission: AccessConfig
}

/** Where wasmd keeps the id that the next upload gets. */
export const NEXT_CODE_KEY = '\x04lastCodeId'

export const codes = table<CodeInfo>('code')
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
    code = context.platform.findStandIn?.(bytecode) ?? compileBytecode(bytecode)
    compiled.set(info.checksum, code)
  }
  return code
}

export function storeCode(
  context: Context,
  creator: string,
  bytecode: Uint8Array,
  permission: AccessConfig,
): CodeInfo {
  context.gas.consume(GAS.compileByte * bytecode.length, 'Compiling wasm bytecode')
  const info = {
    id: nextId(context, 'code'),
    creator,
    checksum: toHex(sha256(bytecode)),
    instantiatePermission: permission,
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
