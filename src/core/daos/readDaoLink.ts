import { normalizeAddress } from '../cosmos/address'

/** `site` is where a Docket link's app is served. `proposal` is a name such as `A12`. */
export type DaoLink = { site?: string; chainId?: string; address: string; proposal?: string }

/**
 * Both Docket's links and DAO DAO's have `/dao/<address>`, with `/proposals/<A12>` after it.
 * Ours name the chain.
 */
const LINK = /(?:#\/([^/]+))?\/dao\/([^/?#\s]+)(?:\/proposals\/([a-z]*\d+))?/i

/** Text that is no link is taken for an address, which the caller checks. */
export function readDaoLink(text: string): DaoLink {
  const [, chainId, typed = text, proposal] = LINK.exec(text) ?? []
  const site = chainId && text.trim().split('#')[0]
  return { site, chainId, address: normalizeAddress(typed), proposal: proposal?.toUpperCase() }
}
