import type { ChainSummary } from '../../core/chain/config'
import { createRpc } from '../../core/chain/rpc/createRpc'
import { queryContractInfo } from '../../core/chain/wasm'
import { addressPrefix } from '../../core/cosmos/address'
import { useChains } from './ChainsProvider'
import { allowedChains, isNamed, loadChain } from './namedChains'

/** `silent` are the chains whose nodes did not answer. */
type Holders = { holding: ChainSummary[]; silent: ChainSummary[] }

/**
 * Gives a function that looks for a contract on every chain that fits its address, where
 * there are several. It asks only chains that the user or the deployment has named: `picked`,
 * added ones, and those of recent DAOs.
 */
export function useChainsHolding(picked: string | undefined): (address: string) => Promise<Holders> {
  const { chains, own } = useChains()
  return async (address) => {
    const fitting = chains.filter(
      (chain) =>
        chain.bech32Prefix === addressPrefix(address) &&
        (chain.chainId === picked || isNamed(chain, own, allowedChains.read())),
    )
    if (fitting.length < 2) return { holding: fitting, silent: [] }
    const answers = await Promise.allSettled(
      fitting.map(async (listed) => {
        const { chainId, rpc } = await loadChain(listed, own)
        return queryContractInfo(
          createRpc({ chainId, endpoints: rpc, attempts: 3, timeoutMs: 3_000 }),
          address,
        )
      }),
    )
    const having = (test: (answer: (typeof answers)[number]) => boolean) =>
      answers.flatMap((answer, index) => (test(answer) && fitting[index]) || [])
    return {
      holding: having((answer) => answer.status === 'fulfilled' && answer.value !== null),
      silent: having((answer) => answer.status === 'rejected'),
    }
  }
}
