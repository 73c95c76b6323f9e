import { type AddressFault, addressFault, addressPrefix } from '../../core/cosmos/address'
import { readDaoLink } from '../../core/daos/readDaoLink'
import { paths } from '../paths'

type Chain = { chainId: string; bech32Prefix: string }

export type FoundPath = { path: string } | { fault: AddressFault } | { unknownPrefix: string }

/** The route for a pasted address or link. `chains` are in order of preference. */
export function findDaoPath(text: string, chains: Chain[]): FoundPath {
  const { chainId: linkedChain, address, proposal } = readDaoLink(text)
  const fault = addressFault(address)
  if (fault) return { fault }

  const prefix = addressPrefix(address)
  // A link's own chain stands even when it is unknown here: the same address on another chain is another DAO.
  const chainId = linkedChain ?? chains.find((chain) => chain.bech32Prefix === prefix)?.chainId
  if (chainId === undefined) return { unknownPrefix: prefix }
  return {
    path: proposal ? paths.proposal(chainId, address, proposal) : paths.dao(chainId, address),
  }
}
