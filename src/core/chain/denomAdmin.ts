import { isAddress } from '../cosmos/address'
import { moduleQuery, textAt } from './moduleQuery'
import type { Rpc } from './rpc/createRpc'
import { traitsOf } from './traits'

/** Who may mint a denom. Empty where nobody may, or where it is none of the token factory's. */
export async function queryDenomAdmin(rpc: Rpc, denom: string): Promise<string> {
  const [, creator = '', subdenom = ''] = /^factory\/([^/]+)\/(.*)$/.exec(denom) ?? []
  if (!isAddress(creator)) return ''
  const { tokenFactory, asksDenomInParts } = traitsOf(rpc.chainId)
  const request: Record<number, string> = asksDenomInParts ? { 1: creator, 2: subdenom } : { 1: denom }
  return textAt(await moduleQuery(rpc, `/${tokenFactory}.Query/DenomAuthorityMetadata`, request), 1, 1)
}
