import { join, resolve } from 'node:path'
import { shippedChains } from '../app/chains/shippedChains'
import type { Client, FindChain } from '../core/chain/client'
import { type ChainConfig, type DocketConfig, isLoopbackUrl, parseConfig } from '../core/chain/config'
import { connect } from '../core/chain/rpc/connect'
import { addressFault, addressPrefix } from '../core/cosmos/address'
import { errorMessage } from '../core/cosmos/errorMessage'
import type { DaoLink } from '../core/daos/readDaoLink'
import { diskCodeCache } from './diskCodeCache'
import { parseRpcUrl } from './parseFlags'
import { PROJECT_DIR, userDir } from './paths'
import type { FlagValues } from './readArguments'
import { readConfigFile } from './readConfigFile'

export const CHAIN_FLAGS = { config: 'value', rpc: 'value', chain: 'value', remote: 'values' } as const
export type ChainFlags = FlagValues<typeof CHAIN_FLAGS>

export const CHAIN_USAGE = `  --config FILE   take chains and plugins from these settings
  --rpc URL       ask this node
  --chain ID      the chain, where the address or the link does not tell it
  --remote ID     also ask this other chain's public nodes, or with ID=URL that node; may be repeated`

export function configPath({ config }: ChainFlags): string {
  return config ? resolve(userDir(), config) : join(PROJECT_DIR, 'public/config.json')
}

export function chosenConfig(flags: ChainFlags): DocketConfig {
  return readConfigFile(configPath(flags))
}

/** What a link or a file tells of its chain. */
type Lead = Partial<DaoLink>

/**
 * A client for the chain of a link or an address, chosen as the app would. It starts no development chain.
 */
export async function chooseChain(flags: ChainFlags, link: Lead): Promise<Client> {
  const fault = link.address !== undefined && addressFault(link.address)
  if (fault) throw new Error(`"${link.address}" is not a valid address (${fault}).`)
  if (flags.chain && link.chainId && flags.chain !== link.chainId)
    throw new Error(`The link is to the chain ${link.chainId}, but --chain says ${flags.chain}.`)

  const chain = await findHomeChain(flags, { ...link, chainId: flags.chain ?? link.chainId })
  if (link.address && chain.bech32Prefix !== addressPrefix(link.address))
    throw new Error(
      `${link.address} is not an address of ${chain.chainId}, whose prefix is "${chain.bech32Prefix}".`,
    )
  return {
    chain,
    rpc: connect(chain),
    codeCache: diskCodeCache(),
    findChain: await namedChains(flags, link.site),
  }
}

/**
 * The other chains that a command may ask: those of `--remote`, of the settings, and of a
 * linked app on this machine.
 */
export async function namedChains(flags: ChainFlags, site?: string): Promise<FindChain> {
  const { chains } = chosenConfig(flags)
  const given = (flags.remote ?? []).map(readRemote)
  const known = given.length > 0 ? [...chains, ...(await loadShipped())] : chains
  const lacking = given.find(({ id, url }) => !url && !known.some(({ chainId }) => chainId === id))
  if (lacking) throw new Error(`No known chain has the id "${lacking.id}". Write --remote ${lacking.id}=URL.`)

  return async (wanted) => {
    const fits = ({ chainId }: ChainConfig) => chainId === wanted
    const remote = given.findLast(({ id }) => id === wanted)
    // A failure is ignored, since the app that a link names may not be running any more.
    if (!remote) return chains.find(fits) ?? (await servedAt(site).catch(() => undefined))?.chains.find(fits)
    const listed = known.find(fits)
    if (!remote.url) return listed
    if (listed) return { ...listed, rpc: [remote.url] }
    const { chainAtRpc } = await import('./chainAtRpc')
    // If the node serves another chain, the first call to it reports that.
    return { ...(await chainAtRpc(remote.url, [])), chainId: wanted }
  }
}

function readRemote(text: string): { id: string; url?: string } {
  const [, id, url] = /^([^=\s/]+)(?:=(.*))?$/.exec(text) ?? []
  if (!id) throw new Error(`--remote takes a chain's id, alone or as ID=URL, not "${text}".`)
  return { id, url: url === undefined ? undefined : parseRpcUrl(url, '--remote') }
}

async function findHomeChain(flags: ChainFlags, { site, chainId, address = '' }: Lead): Promise<ChainConfig> {
  const fits = (chain: ChainConfig) =>
    chainId ? chain.chainId === chainId : chain.bech32Prefix === addressPrefix(address)
  const { chains } = chosenConfig(flags)

  if (flags.rpc) {
    const { chainAtRpc } = await import('./chainAtRpc')
    const chain = await chainAtRpc(parseRpcUrl(flags.rpc), [...chains, ...(await loadShipped(address))])
    if (chainId && chain.chainId !== chainId)
      throw new Error(`The node at ${flags.rpc} is on ${chain.chainId}, not on ${chainId}.`)
    return chain
  }
  if (!chainId && !address) {
    const [only] = flags.config && chains.length === 1 ? chains : []
    if (!only) throw new Error('Say which chain it is for, with --chain ID or --rpc URL.')
    return only
  }
  const chain =
    chains.find(fits) ?? (await loadShipped(address)).find(fits) ?? (await servedAt(site))?.chains.find(fits)
  if (chain) return chain
  const wanted = chainId ? `the id "${chainId}"` : `the prefix "${addressPrefix(address)}"`
  throw new Error(`No known chain has ${wanted}. Name its node with --rpc, or its settings with --config.`)
}

async function loadShipped(address?: string): Promise<ChainConfig[]> {
  // The list is filled in by the build, and a checkout runs unbuilt.
  if (shippedChains.length === 0) return (await import('../../build/registryChains')).registryChains()
  const fitting = shippedChains.filter(
    ({ bech32Prefix }) => !address || bech32Prefix === addressPrefix(address),
  )
  return Promise.all(fitting.map(({ load }) => load()))
}

/** Only an app on this machine is asked: a stranger's link must not choose the node that describes it. */
export async function servedAt(site: string | undefined): Promise<DocketConfig | undefined> {
  if (!site || !isLoopbackUrl(site)) return undefined
  const url = new URL('config.json', site)
  try {
    return parseConfig(await (await fetch(url, { signal: AbortSignal.timeout(5000) })).json())
  } catch (cause) {
    throw new Error(`Cannot read ${url} (${errorMessage(cause)}). Name the chain's node with --rpc.`, {
      cause,
    })
  }
}
