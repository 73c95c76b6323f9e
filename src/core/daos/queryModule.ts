import type { Rpc } from '../chain/rpc/createRpc'
import { queryContractVersion } from '../chain/wasm'
import type { Module } from './types'

export async function queryModule(rpc: Rpc, address: string): Promise<Module> {
  return { address, contract: '', version: '', ...(await queryContractVersion(rpc, address)) }
}
