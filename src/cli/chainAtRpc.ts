import { setTimeout as sleep } from 'node:timers/promises'
import { setupWasmExtension } from '@cosmjs/cosmwasm-stargate'
import { createProtobufRpcClient, QueryClient, setupStakingExtension } from '@cosmjs/stargate'
import { connectComet } from '@cosmjs/tendermint-rpc'
import { QueryClientImpl as AuthQueries } from 'cosmjs-types/cosmos/auth/v1beta1/query'
import { ServiceClientImpl as NodeQueries } from 'cosmjs-types/cosmos/base/node/v1beta1/query'
import { type ChainConfig, chainConfigSchema } from '../core/chain/config'
import { TimeoutError } from '../core/chain/rpc/post'
import { errorMessage } from '../core/cosmos/errorMessage'
import { CORE_CODE_ID, devChainConfig, DEVNET_CHAIN_ID, WASMD_CHAIN_ID } from '../devnet/seed/devChain'

const TIMEOUT_SECONDS = 15

/** Settings for the node at `rpcUrl`: the known ones for its chain, or else what the node says of itself. */
export async function chainAtRpc(rpcUrl: string, known: ChainConfig[]): Promise<ChainConfig> {
  const { chainId, queries } = await inTime(connect(rpcUrl)).catch((cause: unknown) => {
    throw new Error(`No CometBFT RPC node answers at ${rpcUrl}: ${reasonOf(cause)}`, { cause })
  })

  const listed = known.find((chain) => chain.chainId === chainId)
  if (listed) return { ...listed, rpc: [rpcUrl] }

  const isSeeded = chainId === DEVNET_CHAIN_ID || chainId === WASMD_CHAIN_ID
  const describe = isSeeded ? describeSeededChain : describeOtherChain
  return inTime(describe({ chainId, rpcUrl }, queries)).catch((cause: unknown) => {
    const problem = `The node at ${rpcUrl} does not tell the settings of ${chainId} (${reasonOf(cause)}).`
    throw new Error(`${problem} Describe that chain in a file, and pass it with --config.`, { cause })
  })
}

type Node = { chainId: string; rpcUrl: string }

async function connect(rpcUrl: string) {
  const comet = await connectComet(rpcUrl)
  return { chainId: (await comet.status()).nodeInfo.network, queries: new QueryClient(comet) }
}

async function describeSeededChain(node: Node, queries: QueryClient): Promise<ChainConfig> {
  const { contracts } = await setupWasmExtension(queries).wasm.listContractsByCodeId(CORE_CODE_ID)
  return devChainConfig(node, contracts)
}

async function describeOtherChain({ chainId, rpcUrl }: Node, queries: QueryClient): Promise<ChainConfig> {
  const rpc = createProtobufRpcClient(queries)
  const { bech32Prefix } = await new AuthQueries(rpc).Bech32Prefix()
  const [minimumPrice] = (await new NodeQueries(rpc).Config()).minimumGasPrice.split(',')
  // A node that charges nothing names no denom.
  const gasPrice =
    minimumPrice || `0${(await setupStakingExtension(queries).staking.params()).params.bondDenom}`
  return chainConfigSchema.parse({ chainId, name: chainId, rpc: [rpcUrl], bech32Prefix, gasPrice })
}

function inTime<Result>(work: Promise<Result>): Promise<Result> {
  const timeout = sleep(TIMEOUT_SECONDS * 1000, undefined, { ref: false }).then(() => {
    throw new TimeoutError(`no answer in ${TIMEOUT_SECONDS} seconds`)
  })
  return Promise.race([work, timeout])
}

/** `fetch` says only "fetch failed", and keeps the reason in `cause`. */
function reasonOf(error: unknown): string {
  return (error instanceof TypeError && error.cause ? errorMessage(error.cause) : '') || errorMessage(error)
}
