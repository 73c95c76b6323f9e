import type { Plugin } from 'vite'
import type { ChainConfig } from '../src/core/chain/config.ts'
import { registryChains } from './registryChains.ts'

const INDEX_FILE = /\/src\/app\/chains\/shippedChains\.ts$/
const CHAIN_MODULE = /virtual:shipped\/chain-/
/** Marks a module as having no file, so that other plugins leave it alone. */
const NO_FILE = '\0'

const moduleId = ({ chainId }: ChainConfig) => `virtual:shipped/chain-${chainId}`

/**
 * Fills in the index of shipped chains, and serves each chain's settings as a module that
 * loads when it is picked.
 */
export function chainRegistryPlugin(): Plugin {
  let chains: ChainConfig[] | undefined
  return {
    name: 'docket:chain-registry',
    enforce: 'pre',
    resolveId: { filter: { id: CHAIN_MODULE }, handler: (id) => NO_FILE + id },
    load: {
      filter: { id: [INDEX_FILE, CHAIN_MODULE] },
      handler(id) {
        chains ??= registryChains()
        if (INDEX_FILE.test(id)) return `export const shippedChains = [${chains.map(indexEntry).join(',')}]`
        const chain = chains.find((candidate) => NO_FILE + moduleId(candidate) === id)
        return chain && `export default ${JSON.stringify(chain)}`
      },
    },
  }
}

function indexEntry(chain: ChainConfig): string {
  const { chainId, name, bech32Prefix } = chain
  const summary = JSON.stringify({ chainId, name, bech32Prefix })
  return `{ ...${summary}, load: async () => (await import(${JSON.stringify(moduleId(chain))})).default }`
}
