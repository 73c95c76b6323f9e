import type { Client } from '../core/chain/client'
import { parseConfig } from '../core/chain/config'
import { connect } from '../core/chain/rpc/connect'

/**
 * A client for one chain, given as in `config.json`. It asks nothing until it is used. `others` are the chains whose
 * nodes it may ask about messages and accounts there.
 *
 * @example createClient({ chainId: 'juno-1', name: 'Juno', rpc: [url], bech32Prefix: 'juno', gasPrice, assets, daos: [] })
 */
export function createClient(settings: unknown, others: unknown[] = []): Client {
  const { chains } = parseConfig({ chains: [settings, ...others] })
  const [chain] = chains
  if (!chain) throw new Error('The settings describe no chain')
  return { chain, rpc: connect(chain), findChain: async (id) => chains.find(({ chainId }) => chainId === id) }
}
