import type { ChainConfig } from '../config'
import { createRpc, type Rpc } from './createRpc'

const clients = new Map<string, Rpc>()

/** Identifies a connection by its chain and its list of nodes. */
export const connectionKey = ({ chainId, rpc }: ChainConfig) => `${chainId} ${rpc.join(' ')}`

/**
 * One shared client for a chain's nodes, so that all callers share the rate limit and what is known of each
 * node.
 */
export function connect(chain: ChainConfig): Rpc {
  const rpc = clients.get(connectionKey(chain)) ?? createRpc({ chainId: chain.chainId, endpoints: chain.rpc })
  clients.set(connectionKey(chain), rpc)
  return rpc
}

/** Gives up on a dead node in about 3 seconds, and on a silent one in about 12. */
const BRIEF_PATIENCE = { timeoutMs: 5_000, attempts: 6, giveUpMs: 8_000 }

/**
 * Like `connect`, for a second chain that is only read. It gives up sooner, so that an outage there does not
 * hold up the page.
 */
export function connectRemote(chain: ChainConfig): Rpc {
  const key = `remote ${connectionKey(chain)}`
  const rpc =
    clients.get(key) ?? createRpc({ chainId: chain.chainId, endpoints: chain.rpc, ...BRIEF_PATIENCE })
  clients.set(key, rpc)
  return rpc
}
