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
