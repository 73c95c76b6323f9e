import { normalizeAddress } from '../../core/cosmos/address'

/** `dao` is the one for which the proposal is to be judged. */
export type GovLink = { site: string; chainId: string; id: string; dao?: string }

const LINK = /^([^#]*)#\/([^/]+)\/gov\/(\d+)\/?(?:\?(.*))?$/

/** Undefined for anything but a Docket link to a chain proposal. */
export function readGovLink(text: string): GovLink | undefined {
  const [, site = '', chainId, id, query] = LINK.exec(text.trim()) ?? []
  if (!chainId || !id) return undefined
  const dao = new URLSearchParams(query).get('dao')
  return { site, chainId, id, dao: dao ? normalizeAddress(dao) : undefined }
}
