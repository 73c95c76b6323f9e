import type { ChainConfig } from '../config'
import { createRpc, type Rpc } from './createRpc'

const early = new Map<string, Rpc>()

/** Differs for each chain and choice of nodes. */
export const connectionKey = ({ chainId, rpc }: ChainConfig) => `${chainId} ${rpc.join(' ')}`

/** A client for a chain's nodes: the one that `connectEarly` left, or else a new one. */
export function connect(chain: ChainConfig): Rpc {
  const rpc = early.get(connectionKey(chain)) ?? createRpc({ chainId: chain.chainId, endpoints: chain.rpc })
  early.delete(connectionKey(chain))
  return rpc
}

/** A client that the next `connect` to the same nodes takes over, with the answers that it has by then. */
export function connectEarly(chain: ChainConfig): Rpc {
  const rpc = connect(chain)
  early.set(connectionKey(chain), rpc)
  return rpc
}
