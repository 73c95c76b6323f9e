import type { Rpc } from '../chain/rpc/createRpc'
import { queryContractSmart } from '../chain/wasm'
import { chainQuery } from '../state/chainQuery'

type Link = { module: string; link: 'group_contract' | 'token_contract' | 'staking_contract' }

/** The address of a contract that a voting module is built on. */
export function queryLinkedContract(rpc: Rpc, { module, link }: Link): Promise<string> {
  return queryContractSmart<string>(rpc, module, { [link]: {} })
}

export const linkedContractSelector = chainQuery(
  'linkedContract',
  ({ rpc }, link: Link) => queryLinkedContract(rpc, link),
  { isFinal: () => true },
)
