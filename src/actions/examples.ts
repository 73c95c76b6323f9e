import { exampleAddress } from '../core/cosmos/address'
import type { SenderOptions } from '../actionBase/types'

/** Addresses of this chain for an action's examples. */
export function exampleAddresses({ bech32Prefix }: Pick<SenderOptions, 'bech32Prefix'>) {
  return {
    account: exampleAddress(bech32Prefix, 1),
    otherAccount: exampleAddress(bech32Prefix, 2),
    contract: exampleAddress(bech32Prefix, 3, 'contract'),
    token: exampleAddress(bech32Prefix, 4, 'contract'),
  }
}

const FIRST_CONTRACT_SEED = 20

export const EXAMPLE_CONTRACTS = [
  'cw-payroll-factory',
  'cw-token-swap',
  'cw-vesting',
  'dao-dao-core',
  'dao-proposal-single',
  'dao-rewards-distributor',
] as const

/** An address for the examples of an action that reads messages to one kind of contract only. */
export function exampleContract(
  { bech32Prefix }: Pick<SenderOptions, 'bech32Prefix'>,
  name: (typeof EXAMPLE_CONTRACTS)[number],
): string {
  return exampleAddress(bech32Prefix, FIRST_CONTRACT_SEED + EXAMPLE_CONTRACTS.indexOf(name), 'contract')
}
