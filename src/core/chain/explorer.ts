import { isAddress } from '../cosmos/address'
import type { ChainConfig } from './config'

export function explorerTxUrl({ explorer }: ChainConfig, hash: string): string | undefined {
  return explorer?.tx?.replace('{hash}', encodeURIComponent(hash))
}

/** The explorer's link to an address. Undefined without an explorer, or for another chain's address. */
export function explorerAddressUrl(
  { explorer, bech32Prefix }: ChainConfig,
  address: string,
): string | undefined {
  if (!explorer?.address || !isAddress(address, bech32Prefix)) return undefined
  return explorer.address.replace('{address}', address)
}
