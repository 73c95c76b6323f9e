import { compileBytecode } from '../../vm/bytecode/compileBytecode'
import type { ContractCode } from '../../vm/bytecode/ContractCode'
import type { Platform } from '../../vm/sdk/context'
import { mayBeStandIn } from '../../vm/standIns/standInCode'
import { type CodeSource, queryBytecode, queryCodeInfo } from './queryCode'

/** The devnet's stand-ins, which are loaded only once a node hands out their marker. */
export async function standInsFor(bytecode: Uint8Array): Promise<Platform['findStandIn']> {
  return mayBeStandIn(bytecode) ? (await import('../../vm/standIns/findStandIn')).findStandIn : undefined
}

/**
 * Loads stored code, ready to call. Null if no code has this id. Use it only in a job, since the page's
 * policy forbids compiling WebAssembly.
 */
export async function loadContractCode(source: CodeSource, codeId: bigint): Promise<ContractCode | null> {
  const info = await queryCodeInfo(source.rpc, codeId)
  if (!info) return null
  const bytecode = await queryBytecode(source, info)
  return (await standInsFor(bytecode))?.(bytecode) ?? compileBytecode(bytecode)
}
