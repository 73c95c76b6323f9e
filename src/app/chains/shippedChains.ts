import type { ShippedChain } from './listChains'

/**
 * build/chainRegistryPlugin.ts fills this in. Code that runs unbuilt, as in a unit test,
 * knows no public chain.
 */
export const shippedChains: ShippedChain[] = []
