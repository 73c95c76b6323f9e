import {
  QueryAllBalancesRequest,
  QueryAllBalancesResponse,
  QueryDenomMetadataRequest,
  QueryDenomMetadataResponse,
} from 'cosmjs-types/cosmos/bank/v1beta1/query'
import type { Asset, Coin } from '../cosmos/coin'
import { nullWhen } from './errors'
import { abciQuery } from './rpc/abciQuery'
import type { Rpc } from './rpc/createRpc'

const SERVICE = '/cosmos.bank.v1beta1.Query'
const PAGE_SIZE = 200n
/** A 128-bit amount has 39 digits. */
const MAX_DECIMALS = 38

export async function queryAllBalances(rpc: Rpc, address: string, height?: number): Promise<Coin[]> {
  const balances: Coin[] = []
  let key: Uint8Array | undefined
  do {
    const request = QueryAllBalancesRequest.fromPartial({ address, pagination: { key, limit: PAGE_SIZE } })
    const page = await abciQuery(rpc, {
      path: `${SERVICE}/AllBalances`,
      request: QueryAllBalancesRequest.encode(request),
      decode: (bytes) => QueryAllBalancesResponse.decode(bytes),
      height,
    })
    balances.push(...page.balances)
    key = page.pagination?.nextKey
  } while (key?.length)
  return balances
}

/** How the bank module says to show a denom. Whoever made the token wrote this, so it proves nothing. */
export async function queryDenomMetadata(rpc: Rpc, denom: string): Promise<Asset | null> {
  const query = abciQuery(rpc, {
    path: `${SERVICE}/DenomMetadata`,
    request: QueryDenomMetadataRequest.encode({ denom }),
    decode: (bytes) => QueryDenomMetadataResponse.decode(bytes).metadata,
  })
  const metadata = await nullWhen(['notFound', 'unsupported', 'other'], query)
  const unit = metadata?.denomUnits.find((candidate) => candidate.denom === metadata.display)
  if (!metadata || !unit || unit.exponent > MAX_DECIMALS) return null
  // Token factories fill in a placeholder that only repeats the denom.
  const symbol = metadata.symbol || metadata.display
  return symbol === denom ? null : { denom, symbol, decimals: unit.exponent }
}
