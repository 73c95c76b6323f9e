import type { ChainConfig } from '../config'
import { createRpc, type Rpc } from './createRpc'

const clients = new Map<string, Rpc>()

/** Differs for each chain and choice of nodes. */
export const connectionKey = ({ chainId, rpc }: ChainConfig) => `${chainId} ${rpc.join(' ')}`

/** The one client for a chain's nodes, so that every caller keeps to their pace and knows what each can do. */
export function connect(chain: ChainConfig): Rpc {
  const rpc = clients.get(connectionKey(chain)) ?? createRpc({ chainId: chain.chainId, endpoints: chain.rpc })
  clients.set(connectionKey(chain), rpc)
  return rpc
}
