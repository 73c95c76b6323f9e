import type { Client } from '../core/chain/client'
import { parseConfig } from '../core/chain/config'
import { connect } from '../core/chain/rpc/connect'

/**
 * A client for one chain, given as in `config.json`. It asks nothing until it is used.
 *
 * @example createClient({ chainId: 'juno-1', name: 'Juno', rpc: [url], bech32Prefix: 'juno', gasPrice, assets, daos: [] })
 */
export function createClient(settings: unknown): Client {
  const [chain] = parseConfig({ chains: [settings] }).chains
  if (!chain) throw new Error('The settings describe no chain')
  return { chain, rpc: connect(chain) }
}
