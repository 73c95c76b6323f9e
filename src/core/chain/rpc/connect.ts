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

/** Gives up on a dead node in about 3 seconds, and on a silent one in about 12. */
const BRIEF_PATIENCE = { timeoutMs: 5_000, attempts: 6, giveUpMs: 8_000 }

/** The same for a chain that is only looked at from another, where nobody should wait out an outage. */
export function connectRemote(chain: ChainConfig): Rpc {
  const key = `remote ${connectionKey(chain)}`
  const rpc =
    clients.get(key) ?? createRpc({ chainId: chain.chainId, endpoints: chain.rpc, ...BRIEF_PATIENCE })
  clients.set(key, rpc)
  return rpc
}
