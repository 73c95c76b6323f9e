import { mintCoins } from '../../core/vm/bank/bank'
import { normalizeCoins } from '../../core/vm/bank/coins'
import { createContext } from '../../core/vm/createContext'
import { normalizeAddress } from '../../core/vm/sdk/address'
import { sha256, toHex } from '../../core/vm/sdk/bytes'
import { type BlockInfo, type Context } from '../../core/vm/sdk/context'
import { withContext } from '../../core/vm/sdk/errors'
import { SortedKeys } from '../../core/vm/store/SortedKeys'
import { type Changes, Store } from '../../core/vm/store/Store'
import { runTx, type TxResult } from '../tx/runTx'
import { DEVNET } from '../platform'
import type { GenesisAccount } from '../seed/devChain'

/** Every value that each key has had, so that any past height can be queried. */
class StateHistory {
  private readonly versions = new Map<string, { height: number; value: Uint8Array | undefined }[]>()
  private readonly sortedKeys = new SortedKeys()

  commit(height: number, changes: Changes): void {
    for (const [key, value] of changes) {
      const versions = this.versions.get(key) ?? []
      if (versions.push({ height, value }) > 1) continue
      this.versions.set(key, versions)
      this.sortedKeys.add(key)
    }
  }

  /** The state after the block at `height`. Writes to it last only if they are committed. */
  at(height: number): Store {
    const get = (key: string) =>
      this.versions.get(key)?.findLast((version) => version.height <= height)?.value
    return new Store({ get, keys: (...range) => this.sortedKeys.between(...range).filter(get) })
  }
}

export interface CommittedTx {
  hash: string
  height: number
  bytes: Uint8Array
  result: TxResult
}

export interface DevnetBlock extends BlockInfo {
  tx?: CommittedTx
}

export const hashOf = (bytes: Uint8Array | string) => toHex(sha256(bytes)).toUpperCase()

/** The blocks and the state, in memory. A block holds one transaction at most. */
export class Chain {
  /** By hash, oldest first. */
  readonly txs = new Map<string, CommittedTx>()
  readonly first: DevnetBlock
  private readonly blocks: DevnetBlock[]
  private readonly history = new StateHistory()

  constructor(chainId: string, accounts: readonly GenesisAccount[]) {
    this.first = { chainId, height: 1, time: Date.now() }
    this.blocks = [this.first]
    const genesis = this.contextAt(this.first)
    for (const { address, coins } of accounts) {
      withContext(`account ${address}`, () =>
        mintCoins(genesis, normalizeAddress(address, DEVNET.prefix), normalizeCoins(coins)),
      )
    }
    this.history.commit(1, genesis.store.changes)
  }

  get latest(): DevnetBlock {
    return this.blocks.at(-1) ?? this.first
  }

  blockAt(height: number): DevnetBlock | undefined {
    return this.blocks[height - 1]
  }

  /** A scratch copy of the state after `block`. */
  contextAt(block: BlockInfo): Context {
    return createContext(DEVNET, this.history.at(block.height), block)
  }

  addEmptyBlock(): void {
    this.blocks.push(this.nextBlock())
  }

  /** Commits the transaction at once, if it is admitted. */
  broadcast(bytes: Uint8Array): TxResult {
    const block = this.nextBlock()
    const { store } = this.contextAt(block)
    const result = runTx(store, block, bytes, false)
    if (!result.isAdmitted) return result

    const tx = { hash: hashOf(bytes), height: block.height, bytes, result }
    this.history.commit(block.height, store.changes)
    this.blocks.push({ ...block, tx })
    this.txs.set(tx.hash, tx)
    // Add an empty block so that queries see new voting power, which counts from the block after it changes.
    this.addEmptyBlock()
    return result
  }

  private nextBlock(): DevnetBlock {
    const { chainId, height, time } = this.latest
    return { chainId, height: height + 1, time: Math.max(Date.now(), time + 1) }
  }
}
