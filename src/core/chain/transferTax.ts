import { QueryError } from './errors'
import { moduleQuery, textAt } from './moduleQuery'
import type { Rpc } from './rpc/createRpc'
import { traitsOf } from './traits'

/**
 * The share, in units of 10^-18, that the chain takes out of coins that are sent. Null where
 * its node does not say.
 */
export async function queryTransferTax(rpc: Rpc): Promise<string | null> {
  if (!traitsOf(rpc.chainId).taxesTransfers) return '0'
  try {
    const rate = textAt(await moduleQuery(rpc, '/terra.tax.v1beta1.Query/BurnTaxRate'), 1)
    return /^\d+$/.test(rate) ? rate : null
  } catch (error) {
    if (error instanceof QueryError) return null
    throw error
  }
}
