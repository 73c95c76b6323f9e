import { type AccessConfig, AccessType } from 'cosmjs-types/cosmwasm/wasm/v1/types'
import type { Context } from '../sdk/context'
import { ChainError } from '../sdk/errors'
import { table } from '../store/table'
import { compileBytecode } from '../bytecode/compileBytecode'
import type { ContractCode } from '../bytecode/ContractCode'

export interface CodeInfo {
  id: number
  creator: string
  /** Hex. */
  checksum: string
  instantiatePermission: AccessConfig
}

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

export function mayInstantiate({ instantiatePermission }: CodeInfo, address: string): boolean {
  const { permission, addresses } = instantiatePermission
  return permission === AccessType.ACCESS_TYPE_EVERYBODY || addresses.includes(address)
}
