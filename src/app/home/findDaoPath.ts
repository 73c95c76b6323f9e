import { type AddressFault, addressFault, addressPrefix, normalizeAddress } from '../../core/cosmos/address'
import { paths } from '../paths'

type Chain = { chainId: string; bech32Prefix: string }

export type FoundPath = { path: string } | { fault: AddressFault } | { unknownPrefix: string }

/** Both Docket's links and DAO DAO's have `/dao/<address>`, with `/proposals/<A12>` after it. Ours name the chain. */
const LINK = /(?:#\/([^/]+))?\/dao\/([^/?#\s]+)(?:\/proposals\/([a-z]*\d+))?/i

/** The route for a pasted address or link. `chains` are in order of preference. */
export function findDaoPath(text: string, chains: Chain[]): FoundPath {
  const [, linkedChain, typed = text, proposal] = LINK.exec(text) ?? []
  const address = normalizeAddress(typed)
  const fault = addressFault(address)
  if (fault) return { fault }

  const prefix = addressPrefix(address)
  // A link's own chain stands even when it is unknown here: the same address on another chain is another DAO.
  const chainId = linkedChain ?? chains.find((chain) => chain.bech32Prefix === prefix)?.chainId
  if (chainId === undefined) return { unknownPrefix: prefix }
  return {
    path: proposal ? paths.proposal(chainId, address, proposal.toUpperCase()) : paths.dao(chainId, address),
  }
}
