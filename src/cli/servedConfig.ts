import { join } from 'node:path'
import type { ChainConfig, DocketConfig } from '../core/chain/config'
import type { Flags } from './parseFlags'
import { PROJECT_DIR } from './paths'
import { EXAMPLE_PLUGIN_URLS } from './plugins/examplePlugins'
import { readConfigFile } from './readConfigFile'
import { readWasmFile, storeWasm } from './wasmFiles'

/** Starts a chain of our own, or several, which run for as long as the process does. */
export type StartChain = () => Promise<ChainConfig | [ChainConfig, ...ChainConfig[]]>

/** The settings that the flags start from. */
export function baseConfig(flags: Flags): DocketConfig {
  return readConfigFile(flags.config ?? join(PROJECT_DIR, 'public/config.json'))
}

/** Puts the chain that the flags ask for first. A user's own list of chains needs no development chain. */
export async function servedConfig(
  flags: Flags,
  base: DocketConfig,
  start: StartChain,
): Promise<DocketConfig> {
  const hasOwnChains = flags.config !== undefined && base.chains.length > 0
  if (flags.wasm.length > 0 && (flags.rpc || hasOwnChains)) {
    throw new Error(
      '--wasm needs the development chain, which does not run with --rpc or a --config that lists chains.',
    )
  }
  if (hasOwnChains && !flags.rpc) return base
  const contracts = flags.wasm.map(readWasmFile)
  const started = flags.rpc
    ? await (await import('./chainAtRpc')).chainAtRpc(flags.rpc, base.chains)
    : await start()
  const [first, ...others] = Array.isArray(started) ? started : [started]
  const own = [flags.rpc ? first : await storeWasm(first, contracts), ...others]
  // If the settings list plugins, the example plugins are not added.
  const plugins = base.plugins ?? (flags.rpc ? undefined : EXAMPLE_PLUGIN_URLS)
  return {
    ...base,
    plugins,
    chains: [...own, ...base.chains.filter(({ chainId }) => !own.some((chain) => chain.chainId === chainId))],
  }
}

/** Loaded late, so that the app is already being built while CosmJS loads. */
export const startDefaultChain: StartChain = async () => {
  const { builtContracts } = await import('./realChain/builtContracts')
  const { standInContracts } = await import('../devnet/seed/standInContracts')
  const { EXAMPLE_CODE, seedExamples } = await import('../devnet/seed/examples/seedExamples')
  const { seedPositions } = await import('../devnet/seed/seedPositions')
  const { startSeededDevnet } = await import('./startSeededDevnet')

  const source = builtContracts() ?? standInContracts
  const { seed } = await startSeededDevnet(source)
  await seedPositions(seed)
  const config = await seedExamples(seed.config, builtContracts(EXAMPLE_CODE) ?? standInContracts)
  const contracts = source.real ? 'the real DAO DAO contracts' : 'stand-ins for the DAO DAO contracts'
  console.log(`Started a development chain with ${contracts}. It lasts until you stop this command.`)
  return config
}
