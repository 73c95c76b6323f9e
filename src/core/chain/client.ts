import { type VoterSample } from '../daos/types'
import type { CodeCache } from '../fork/code/CodeCache'
import type { ChainConfig } from './config'
import type { Rpc } from './rpc/createRpc'

/**
 * The settings of another chain, if the user or the config has named it. No other chain's node may be asked.
 */
export type FindChain = (chainId: string) => Promise<ChainConfig | undefined>

/** A chain's settings and the way to its node: all that the core needs of its surroundings. */
export type Client = {
  chain: ChainConfig
  rpc: Rpc
  findChain?: FindChain
  /** Where bytecode is kept between runs in Node. A page keeps its own. */
  codeCache?: CodeCache
  /** Keeps, between visits, the first voters of a DAO that has too many to read. */
  voterSample?: VoterSample
}

/** The same node, answering queries from its state after the block at `height`. */
export function atHeight(rpc: Rpc, height: number): Rpc {
  return {
    ...rpc,
    call: (method, params) =>
      rpc.call(method, method === 'abci_query' ? { ...params, height: String(height) } : params),
  }
}
