import type { Rpc } from '../chain/rpc/createRpc'
import { queryContractSmart } from '../chain/wasm'

type Link = { module: string; link: 'group_contract' | 'token_contract' | 'staking_contract' }

/** The address of a contract that a voting module is built on. */
export function queryLinkedContract(rpc: Rpc, { module, link }: Link): Promise<string> {
  return queryContractSmart<string>(rpc, module, { [link]: {} })
}
