import * as z from 'zod/mini'
import type { ChainConfig } from '../../core/chain/config'
import { storedList } from '../../state/storage'
import { recentDaos } from '../home/recentDaos'
import { ownNodeOf, type ShippedChain, withOwnNode } from './listChains'
import type { OwnSettings } from './ownSettings'

type Listed = ChainConfig | ShippedChain

/** The ids of the shipped chains whose public nodes the user has agreed to ask from another chain's pages. */
export const allowedChains = storedList('allowedChains', z.string())

/**
 * Whether the deployment or the user has named a chain. That Docket ships it is not enough to ask its nodes.
 */
export function isNamed(chain: Listed, own: OwnSettings, allowed: string[]): boolean {
  const used = [...own.nodes, ...recentDaos()].map(({ chainId }) => chainId)
  return 'rpc' in chain || [...allowed, ...used].includes(chain.chainId)
}

/** A listed chain's settings, with the user's own node if they chose one. */
export async function loadChain(chain: Listed, own: OwnSettings): Promise<ChainConfig> {
  return withOwnNode('rpc' in chain ? chain : await chain.load(), ownNodeOf(own, chain.chainId))
}
