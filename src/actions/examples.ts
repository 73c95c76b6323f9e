import { exampleAddress } from '../cosmos/address'
import type { ActionOptions } from './types'

/** Addresses of this chain for an action's examples. */
export function exampleAddresses({ bech32Prefix }: ActionOptions) {
  return {
    account: exampleAddress(bech32Prefix, 1),
    otherAccount: exampleAddress(bech32Prefix, 2),
    contract: exampleAddress(bech32Prefix, 3, 'contract'),
    token: exampleAddress(bech32Prefix, 4, 'contract'),
  }
}

/** The made-up chain that examples are shown on. It has no node. */
const EXAMPLE_CHAIN_ID = 'example-1'
const FIRST_CONTRACT_SEED = 20

const EXAMPLE_CONTRACTS = [
  'cw-payroll-factory',
  'cw-token-swap',
  'cw-vesting',
  'dao-dao-core',
  'dao-proposal-single',
  'dao-rewards-distributor',
] as const

/** An address for the examples of an action that reads messages to one kind of contract only. */
export function exampleContract(
  { bech32Prefix }: Pick<ActionOptions, 'bech32Prefix'>,
  name: (typeof EXAMPLE_CONTRACTS)[number],
): string {
  return exampleAddress(bech32Prefix, FIRST_CONTRACT_SEED + EXAMPLE_CONTRACTS.indexOf(name), 'contract')
}

/** What is at such an address on the made-up chain. On any other chain only the node can say. */
export function exampleContractName(chain: Pick<ActionOptions, 'chainId' | 'bech32Prefix'>, address: string) {
  if (chain.chainId !== EXAMPLE_CHAIN_ID) return undefined
  return EXAMPLE_CONTRACTS.find((name) => exampleContract(chain, name) === address)
}
