import { type ChainConfig, type ChainSummary, usableDevAccounts } from '../../core/chain/config'
import type { OwnSettings } from './ownSettings'

export type ShippedChain = ChainSummary & { load(): Promise<ChainConfig> }

/**
 * The deployment's, then the user's, then the shipped ones. Of two with one id, only the earlier is listed.
 */
export function listChains(deployed: ChainConfig[], own: OwnSettings, shipped: ShippedChain[]) {
  const all = [...deployed, ...own.chains, ...shipped]
  return all.filter((chain) => chain === all.find(({ chainId }) => chainId === chain.chainId))
}

export function ownNodeOf(own: OwnSettings, chainId: string | undefined): string | undefined {
  return own.nodes.find((node) => node.chainId === chainId)?.rpc
}

/** The chain with the user's own node in place of its others, if they chose one. */
export function withOwnNode(chain: ChainConfig, url: string | undefined): ChainConfig {
  // Decide on the development keys by the original endpoints, since a loopback URL may be a
  // tunnel to a public chain.
  return url ? { ...chain, rpc: [url], devAccounts: usableDevAccounts(chain) } : chain
}
