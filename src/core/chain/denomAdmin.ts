import { isAddress } from '../cosmos/address'
import { moduleQuery, textAt } from './moduleQuery'
import type { Rpc } from './rpc/createRpc'
import { traitsOf } from './traits'

/** Who may mint a denom. Empty if nobody may, or if the token factory did not create the denom. */
export async function queryDenomAdmin(rpc: Rpc, denom: string): Promise<string> {
  const [, creator = '', subdenom = ''] = /^factory\/([^/]+)\/(.*)$/.exec(denom) ?? []
  if (!isAddress(creator)) return ''
  const { tokenFactory, asksDenomInParts } = traitsOf(rpc.chainId)
  const request: Record<number, string> = asksDenomInParts ? { 1: creator, 2: subdenom } : { 1: denom }
  return textAt(await moduleQuery(rpc, `/${tokenFactory}.Query/DenomAuthorityMetadata`, request), 1, 1)
}
