import type { Client } from './client'
import { QueryError } from './errors'
import { parseGasPrice, toAtomics, toGasPrice } from './gasPrice'
import { moduleQuery, textAt } from './moduleQuery'
import type { Rpc } from './rpc/createRpc'
import { type ChainTraits, traitsOf } from './traits'

/** The base fee may rise while the wallet's window is open. */
const MARGIN_PERCENT = 120n

type BaseFeeQuery = (rpc: Rpc, denom: string) => Promise<string>

const BASE_FEES: Record<NonNullable<ChainTraits['feeMarket']>, BaseFeeQuery> = {
  feemarket: async (rpc, denom) =>
    textAt(await moduleQuery(rpc, '/feemarket.feemarket.v1.Query/GasPrice', { 1: denom }), 1, 2),
  // Juno has its own copy of the feemarket module, in another protobuf package.
  juno: async (rpc, denom) =>
    textAt(await moduleQuery(rpc, '/juno.feemarket.v1.Query/GasPrice', { 1: denom }), 1, 2),
  osmosis: async (rpc) => textAt(await moduleQuery(rpc, '/osmosis.txfees.v1beta1.Query/GetEipBaseFee'), 1),
  injective: async (rpc) =>
    textAt(await moduleQuery(rpc, '/injective.txfees.v1beta1.Query/GetEipBaseFee'), 1, 1),
}

/**
 * The price to offer now: the configured one, or the chain's moving base fee with a margin
 * where that is more.
 */
export async function queryGasPrice({ chain, rpc }: Client): Promise<string> {
  const { feeMarket } = traitsOf(chain.chainId)
  if (!feeMarket) return chain.gasPrice
  const { price, denom } = parseGasPrice(chain.gasPrice)
  const baseFee = await BASE_FEES[feeMarket](rpc, denom).catch((error: unknown) => {
    // The fee market is off, so use the configured price. If that is too low, the node refuses the
    // transaction at no cost and names its own price.
    if (error instanceof QueryError) return ''
    throw error
  })
  const offered = /^\d+$/.test(baseFee) ? (BigInt(baseFee) * MARGIN_PERCENT) / 100n : 0n
  return offered > toAtomics(price) ? toGasPrice(offered, denom) : chain.gasPrice
}
