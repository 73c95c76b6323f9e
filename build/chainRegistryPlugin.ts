import type { Plugin } from 'vite'
import { registryChains } from './registryChains.ts'

const INDEX = 'virtual:shipped-chains'
/** Marks a module as having no file, so that other plugins leave it alone. */
const NO_FILE = '\0'

/** Serves an index of the shipped chains, and each chain's settings as a module that loads when it is picked. */
export function chainRegistryPlugin(): Plugin {
  let modules: Map<string, string> | undefined
  return {
    name: 'docket:chain-registry',
    resolveId: { filter: { id: new RegExp(`^${INDEX}`) }, handler: (id) => NO_FILE + id },
    load: {
      filter: { id: new RegExp(INDEX) },
      handler: (id) => (modules ??= generateModules()).get(id.slice(NO_FILE.length)),
    },
  }
}

function generateModules(): Map<string, string> {
  const modules = new Map<string, string>()
  const entries = registryChains().map((chain) => {
    const { chainId, name, bech32Prefix } = chain
    const id = `${INDEX}/chain-${chainId}`
    modules.set(id, `export default ${JSON.stringify(chain)}`)
    const summary = JSON.stringify({ chainId, name, bech32Prefix })
    return `{ ...${summary}, load: async () => (await import(${JSON.stringify(id)})).default }`
  })
  return modules.set(INDEX, `export default [${entries.join(',')}]`)
}
