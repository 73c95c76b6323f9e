import { exampleAddress } from '../core/cosmos/address'
import { validatorPrefix } from '../core/cosmos/validatorAddress'
import { exampleAddresses } from './examples'
import type { SenderOptions } from '../actionBase/types'

/** Values of this chain for the examples of its modules' actions. */
export function chainExamples(options: SenderOptions) {
  const prefix = validatorPrefix(options.bech32Prefix)
  const coin = { denom: 'ucosm', amount: '1250000000' }
  const addresses = exampleAddresses(options)
  return {
    ...addresses,
    coin,
    validator: exampleAddress(prefix, 5),
    otherValidator: exampleAddress(prefix, 6),
    signer: options.address || addresses.account,
    spend: { bank: { send: { to_address: addresses.otherAccount, amount: [coin] } } },
    /** The first moment of 2100, in nanoseconds. */
    farFuture: '4102444800000000000',
  }
}
