import { createHash } from 'node:crypto'
import { DirectSecp256k1Wallet } from '@cosmjs/proto-signing'
import type { ChainConfig } from '../../../core/chain/config'
import { codeIdOf, type CodeIds, instantiate, upload } from '../../../devnet/seed/contracts'
import {
  addressOf,
  bothCoins,
  DEV_ACCOUNTS,
  devChainConfig,
  devGenesisAccounts,
  type GenesisAccount,
  STAKING_DENOM,
  walletOf,
} from '../../../devnet/seed/devChain'
import type { ContractSource } from '../../../devnet/seed/seedChain'
import { connectSigner, type Signer } from '../../../devnet/seed/signer'
import { FAR_DENOM, FAR_WASMD, WASMD, type Wasmd } from '../buildWasmd'
import { type RunningNode, startNewWasmd } from '../startWasmd'
import { type Both, type Connection, openChannel, openConnection, spendFirstIds } from './handshakes'
import { connectEnd, type RelayerEnd } from './RelayerEnd'

const HOME_CONTRACTS = ['dao-dao-core', 'dao-proposal-single', 'dao-voting-cw4', 'cw4-group', 'polytone-note']
const FAR_CONTRACTS = ['polytone-proxy', 'polytone-voice']
export const PAIR_CONTRACTS = [...HOME_CONTRACTS, ...FAR_CONTRACTS]

export const TRANSFER_PORTS: Both = { home: 'transfer', far: 'transfer' }
const POLYTONE_GAS = '100000000'

/** Two chains and what joins them, as plain data. */
export type Pair = Both<ChainConfig> &
  Connection & {
    transferChannels: Both
    polytone: { note: string; voice: string; channels: Both }
  }

export type PairOptions = {
  accounts?: Partial<Both<GenesisAccount[]>>
  rpcPorts?: Partial<Both<number>>
  blockTime?: string
}

export type RunningPair = { pair: Pair; relayer: Both<RelayerEnd>; stop: () => Promise<void> }

export const farCoins = (amount: string) => [STAKING_DENOM, FAR_DENOM].map((denom) => ({ denom, amount }))

/**
 * Starts two new chains, with a connection, a transfer channel, and a Polytone note at home
 * for a voice at the far one.
 */
export async function startPair(source: ContractSource, options: PairOptions = {}): Promise<RunningPair> {
  const starting = [startSide('home', options), startSide('far', options)] as const
  const stop = async () => {
    await Promise.allSettled(starting.map(async (side) => (await side).node.stop()))
  }
  try {
    const [home, far] = await Promise.all(starting)
    const relayer = { home: home.end, far: far.end }
    const connecting = spendFirstIds(far.end, home.end).then(() => openConnection(relayer))
    const [connection, transferChannels, note, voice] = await Promise.all([
      connecting,
      connecting.then((opened) => openChannel(relayer, opened, TRANSFER_PORTS, 'ics20-1')),
      storeNote(home.deployer, source),
      storeVoice(far.deployer, source),
    ])
    const ports = { home: `wasm.${note.address}`, far: `wasm.${voice.address}` }
    const channels = await openChannel(relayer, connection, ports, 'polytone-1')

    const [homeConfig, farConfig] = [devChainConfig(home.node, [], note.codeIds), farChainConfig(far.node)]
    const pair: Pair = {
      home: { ...homeConfig, channels: [{ id: transferChannels.home, name: farConfig.name }] },
      far: {
        ...farConfig,
        codeIds: voice.codeIds,
        channels: [{ id: transferChannels.far, name: homeConfig.name }],
      },
      ...connection,
      transferChannels,
      polytone: { note: note.address, voice: voice.address, channels },
    }
    return { pair, relayer, stop }
  } catch (error) {
    await stop()
    throw error
  }
}

async function startSide(side: keyof Both, { accounts, rpcPorts, blockTime }: PairOptions) {
  const wasmd = side === 'home' ? WASMD : FAR_WASMD
  const relayerKey = createHash('sha256').update('docket relayer').digest()
  const relayerWallet = await DirectSecp256k1Wallet.fromKey(relayerKey, wasmd.prefix)
  const coins = (side === 'home' ? bothCoins : farCoins)('1000000000000000')
  const genesis = [
    ...(await (side === 'home' ? devGenesisAccounts({ hasStaking: true }) : farGenesisAccounts())),
    { address: await addressOf(relayerWallet), coins },
    ...(accounts?.[side] ?? []),
  ]
  const node = await startNewWasmd(genesis, { rpcPort: rpcPorts?.[side], blockTime }, wasmd)
  return {
    node,
    end: await connectEnd(node.rpcUrl, relayerWallet, wasmd.gasPrice),
    deployer: await firstMember(node.rpcUrl, wasmd),
  }
}

/** The first development account, which has the same key on both chains. */
export async function firstMember(rpcUrl: string, { prefix, gasPrice }: Wasmd): Promise<Signer> {
  return connectSigner(rpcUrl, await walletOf(DEV_ACCOUNTS[0].mnemonic, prefix), gasPrice)
}

function farGenesisAccounts(): Promise<GenesisAccount[]> {
  return Promise.all(
    DEV_ACCOUNTS.map(async ({ mnemonic }) => ({
      address: await addressOf(await walletOf(mnemonic, FAR_WASMD.prefix)),
      coins: farCoins('1000000000000'),
    })),
  )
}

function farChainConfig({ rpcUrl, chainId }: RunningNode): ChainConfig {
  return {
    chainId,
    name: 'Far wasmd',
    rpc: [rpcUrl],
    bech32Prefix: FAR_WASMD.prefix,
    gasPrice: FAR_WASMD.gasPrice,
    assets: [{ denom: FAR_DENOM, symbol: 'FAR', decimals: 6 }],
    daos: [],
    devAccounts: [...DEV_ACCOUNTS],
  }
}

async function store(deployer: Signer, source: ContractSource, names: string[]): Promise<CodeIds> {
  const ids = await upload(deployer, names.map(source.bytecode))
  return Object.fromEntries(ids.map((id, index) => [names[index], id]))
}

async function storeNote(deployer: Signer, source: ContractSource) {
  const codeIds = await store(deployer, source, HOME_CONTRACTS)
  const codeId = codeIdOf(codeIds, 'polytone-note')
  const msg = { block_max_gas: POLYTONE_GAS }
  return { codeIds, address: await instantiate(deployer, { codeId, label: 'Polytone note', msg }) }
}

async function storeVoice(deployer: Signer, source: ContractSource) {
  const codeIds = await store(deployer, source, FAR_CONTRACTS)
  const codeId = codeIdOf(codeIds, 'polytone-voice')
  const msg = { block_max_gas: POLYTONE_GAS, proxy_code_id: String(codeIdOf(codeIds, 'polytone-proxy')) }
  return { codeIds, address: await instantiate(deployer, { codeId, label: 'Polytone voice', msg }) }
}
