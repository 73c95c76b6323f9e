import { createRequire } from 'node:module'
import type { ChainConfig } from '../src/core/chain/config'
import { knownCodeIds } from './knownCodeIds.ts'
import { registryAssets } from './registryAssets.ts'
import { registryChannels } from './registryChannels.ts'

type Chain = typeof import('chain-registry/mainnet/juno/chain').default

/**
 * The shipped chains, by their names in the registry. If two share a prefix, a pasted address
 * opens the earlier one.
 */
const SHIPPED = [
  'archway',
  'aura',
  'babylon',
  'bitsong',
  'chihuahua',
  'cosmoshub',
  'injective',
  'juno',
  'mantrachain',
  'migaloo',
  'neutron',
  'nibiru',
  'oraichain',
  'osmosis',
  'persistence',
  'terra2',
  'terra',
  'xion',
]

/** Named by hand: the registry does not say where a `0x` address and a bech32 one are the same account. */
const WITH_EVM = ['aura', 'injective', 'mantrachain']

/** A call gets twelve attempts, so each of these is tried twice. */
const MOST_ENDPOINTS = 6

const require = createRequire(import.meta.url)

/**
 * Settings for the shipped chains that are live. It reads their files alone, since the whole
 * registry is slow to load.
 */
export function registryChains(): ChainConfig[] {
  return SHIPPED.flatMap((name) => {
    const chain: Chain = require(`chain-registry/mainnet/${name}/chain.js`).default
    return chain.status === 'live' ? [toConfig(name, chain)] : []
  })
}

function toConfig(name: string, chain: Chain): ChainConfig {
  const { chainId, bech32Prefix } = chain
  const rpc = httpsUrls(chain.apis?.rpc).slice(0, MOST_ENDPOINTS)
  const fee = chain.fees?.feeTokens[0]
  const price = fee?.averageGasPrice ?? fee?.lowGasPrice ?? fee?.fixedMinGasPrice
  if (!chainId || !bech32Prefix || rpc.length === 0 || !fee || price === undefined) {
    throw new Error(`chain-registry lacks the id, prefix, https endpoint or gas price of "${name}"`)
  }
  return {
    chainId,
    name: chain.prettyName ?? name,
    rpc,
    bech32Prefix,
    gasPrice: price.toLocaleString('en', { useGrouping: false, maximumFractionDigits: 18 }) + fee.denom,
    assets: registryAssets(require(`chain-registry/mainnet/${name}/asset-list.js`).default),
    daos: [],
    explorer: explorerOf(chain),
    evm: WITH_EVM.includes(name),
    coinType: chain.slip44,
    rest: httpsUrls(chain.apis?.rest)[0],
    channels: registryChannels(name, require(`chain-registry/mainnet/${name}/ibc-data.js`).default),
    ...knownCodeIds(chainId),
  }
}

function httpsUrls(endpoints: { address: string }[] = []): string[] {
  return [...new Set(endpoints.map(({ address }) => address).filter((url) => url.startsWith('https://')))]
}

function explorerOf({ explorers = [] }: Chain): ChainConfig['explorer'] {
  const isTemplate = (url: string | undefined, placeholder: string) =>
    url?.startsWith('https://') && url.includes(placeholder)
  const found = explorers.find(
    ({ txPage, accountPage }) =>
      isTemplate(txPage, '${txHash}') && isTemplate(accountPage, '${accountAddress}'),
  )
  return (
    found && {
      tx: found.txPage?.replace('${txHash}', '{hash}'),
      address: found.accountPage?.replace('${accountAddress}', '{address}'),
    }
  )
}
