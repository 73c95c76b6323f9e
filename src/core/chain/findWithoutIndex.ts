import { firstHeightWhere } from './blocks'
import { atHeight } from './client'
import { nullWhen, QueryError } from './errors'
import type { Rpc } from './rpc/createRpc'
import type { FoundTx } from './search'
import { queryBlockTxs } from './transactions'

/**
 * The transactions that succeeded in the block where a lasting change first shows in the state, from the
 * height `from` on. It halves the range of heights, so it takes some 25 calls and no index. Where the node
 * has pruned that state, this is a later block or none, so the caller must look for the change's own event.
 */
export async function findWithoutIndex(
  rpc: Rpc,
  from: number,
  hasHappened: (then: Rpc) => Promise<boolean>,
): Promise<FoundTx[]> {
  const height = await firstHeightWhere(rpc, from, (then) =>
    hasHappened(atHeight(rpc, then)).catch(asTooEarly),
  )
  const txs = await nullWhen(['pruned', 'notFound', 'unsupported', 'other'], queryBlockTxs(rpc, height))
  return txs?.filter(({ code }) => code === 0) ?? []
}

/** A node refuses a height that it has pruned, or at which the thing asked for did not exist yet. */
function asTooEarly(error: unknown): false {
  if (error instanceof QueryError) return false
  throw error
}
