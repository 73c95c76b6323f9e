import { atHeight } from '../chain/client'
import type { ChainConfig } from '../chain/config'
import { collectGaps } from '../chain/gaps'
import type { Rpc } from '../chain/rpc/createRpc'
import { traitsOf } from '../chain/traits'
import { textAt } from '../cosmos/readJson'
import { createContext } from '../vm/createContext'
import { type BlockInfo, type Context, type Platform } from '../vm/sdk/context'
import { Store } from '../vm/store/Store'
import { FORK_LIMITS } from './limits'
import { ChainState } from './store/ChainState'
import { type JobHost, JobLimitError } from './worker/Job'

/** A state of the fork, and the block that is being run on it. */
export type World = { store: Store; block: BlockInfo }

/** A chain as it was after one block, to run messages on. Nothing that happens here reaches the node. */
export class Fork {
  readonly state: ChainState
  /** The node at the fork's height. It is asked each question once. */
  readonly node: Rpc

  constructor(
    private readonly host: JobHost,
    readonly height: number,
  ) {
    this.node = collectGaps(atHeight(rationed(host.rpc), height)).rpc
    this.state = new ChainState({ rpc: this.node, codeCache: host.codeCache })
  }

  /** The same chain after another block. */
  at(height: number): Fork {
    return new Fork(this.host, height)
  }

  /** True where a contract's address is no longer than an account's. */
  get hasShortAddresses(): boolean {
    return traitsOf(this.chain.chainId).contractAddressBytes === 20
  }

  get chain(): ChainConfig {
    return this.host.chain
  }

  get prefix(): string {
    return this.host.chain.bech32Prefix
  }

  /** The chain's own state, with `block` running on it. */
  world(block: BlockInfo): World {
    return { store: new Store(this.state.store), block }
  }

  /** A context on a new branch of `world`. Use it within `settle`. */
  context({ store, block }: World, hooks: Partial<Platform> = {}): Context {
    const { prefix } = this
    const { contractAddressBytes } = traitsOf(block.chainId)
    const { findStandIn, unpackUpload } = this.state
    const platform = { prefix, contractAddressBytes, findStandIn, unpackUpload, ...hooks }
    return createContext(platform, new Store(store), block, FORK_LIMITS.gas)
  }

  settle<T>(run: () => T): Promise<T> {
    return this.state.store.settle(run)
  }
}

/**
 * Limits the number and size of requests. A contract chooses what is fetched, and could otherwise make a
 * reader's browser flood the node.
 */
function rationed(rpc: Rpc): Rpc {
  let [requests, bytes] = [0, 0]
  return {
    ...rpc,
    async call(method, params) {
      if (++requests > FORK_LIMITS.requests) throw new JobLimitError('requests')
      const answer = await rpc.call(method, params)
      bytes += textAt(answer, 'response', 'value')?.length ?? 0
      if (bytes > FORK_LIMITS.fetchedBytes) throw new JobLimitError('bytes')
      return answer
    },
  }
}
