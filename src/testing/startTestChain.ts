import type { ChainConfig } from '../core/chain/config'
import type { CosmosMsg } from '../core/cosmos/cosmosMsg'
import type { Json } from '../core/cosmos/json'

export interface TestChain {
  /** The chain's entry for `config.json`, with its RPC URL and development accounts. */
  config: ChainConfig
  /** The address of the seeded members DAO. */
  dao: string
  /** The address of a cw20 that the DAO holds. */
  token: string
  /** The seeded contracts, by name. */
  codeIds: Record<string, number>
  /** Stores bytecode, and gives its code id. */
  store(bytecode: Uint8Array): Promise<number>
  /** Makes a contract that the DAO may migrate, and gives its address. */
  instantiate(codeId: number, msg: Json): Promise<string>
  /**
   * Has the DAO propose, pass and execute the messages. It fails with the chain's reason if one of them does.
   */
  runProposal(msgs: CosmosMsg[]): Promise<void>
  query<T = Json>(contract: string, query: Json): Promise<T>
  stop(): Promise<void>
}

/**
 * Starts the seeded development chain inside this process, on a free port.
 *
 * @example const chain = await startTestChain(); onTestFinished(chain.stop)
 */
export async function startTestChain(): Promise<TestChain> {
  // Loaded late, so that a test of cards does not wait for CosmJS.
  return (await import('./seededTestChain')).seededTestChain()
}
