import { exampleAddress } from '../cosmos/address'
import { queryAllBalances, querySupply } from './bank'
import { nullIfAbsent, QueryError } from './errors'
import { parseGasPrice, toAtomics, toGasPrice } from './gasPrice'
import { moduleQuery, textAt } from './moduleQuery'
import type { Rpc } from './rpc/createRpc'

/**
 * What a node says of its chain. An older node names no prefix, and one that charges nothing names no price.
 */
export async function queryNodeSettings(rpc: Rpc): Promise<{ bech32Prefix?: string; gasPrices: string[] }> {
  const [prefix, config] = await Promise.all([
    nullIfAbsent(moduleQuery(rpc, '/cosmos.auth.v1beta1.Query/Bech32Prefix')),
    nullIfAbsent(moduleQuery(rpc, '/cosmos.base.node.v1beta1.Service/Config')),
  ])
  const prices = (config ? textAt(config, 1) : '').split(',').filter(Boolean).map(parseGasPrice)
  return {
    bech32Prefix: (prefix && textAt(prefix, 1)) || undefined,
    gasPrices: prices.map(({ price, denom }) => toGasPrice(toAtomics(price), denom)),
  }
}

export function takesPrefix(rpc: Rpc, prefix: string): Promise<boolean> {
  return unlessRefused(queryAllBalances(rpc, exampleAddress(prefix, 1)).then(() => true))
}

export function hasToken(rpc: Rpc, denom: string): Promise<boolean> {
  return unlessRefused(querySupply(rpc, denom).then((supply) => supply !== '0'))
}

function unlessRefused(answer: Promise<boolean>): Promise<boolean> {
  return answer.catch((error: unknown) => (error instanceof QueryError ? false : Promise.reject(error)))
}
