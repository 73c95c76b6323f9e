import * as z from 'zod/mini'
import { NodeError, QueryError } from '../chain/errors'
import { count, list, parseAnswer } from '../chain/rpc/answers'
import type { Rpc } from '../chain/rpc/createRpc'
import { search, TXS } from '../chain/search'
import { sleep } from '../chain/sleep'

// Finds out how far a node's index reaches, by searching for transactions that are known to exist. Each
// repeat asks for a different page size, since identical calls would share one answer.

/** A node indexes a block a moment after it announces it. */
const WAITS_FOR_INDEX_MS = [0, 100, 300, 900]
/** The most blocks that the `blockchain` call lists. */
const RECENT_BLOCKS = 20

const statusSchema = z.object({ sync_info: z.object({ earliest_block_height: count }) })
const metasSchema = z.object({
  block_metas: list(z.object({ header: z.object({ height: count }), num_txs: count })),
})

/** The oldest block that the node still has. */
export async function queryEarliestHeight(rpc: Rpc): Promise<number> {
  const { sync_info: sync } = parseAnswer('status', statusSchema, await rpc.call('status', {}))
  return Math.max(1, sync.earliest_block_height)
}

/** The block in which a contract was made, where the index reaches back to it. `repeat` counts from 0. */
export async function queryCreationHeight(
  rpc: Rpc,
  contract: string,
  to: number,
  repeat = 0,
): Promise<number | undefined> {
  const options = { range: { from: 1, to }, most: 1 + repeat }
  return (await search(rpc, TXS, `instantiate._contract_address='${contract}'`, options))?.items[0]?.height
}

/**
 * The newest of the last few blocks up to `to` that has a transaction. Undefined for none, or
 * if the node does not say.
 */
export async function queryLastTxHeight(rpc: Rpc, to: number): Promise<number | undefined> {
  const params = { minHeight: String(Math.max(1, to - RECENT_BLOCKS + 1)), maxHeight: String(to) }
  try {
    const { block_metas: metas } = parseAnswer(
      'blockchain',
      metasSchema,
      await rpc.call('blockchain', params),
    )
    return metas.find(({ num_txs }) => num_txs > 0)?.header.height
  } catch (error) {
    if (error instanceof QueryError || error instanceof NodeError) return undefined
    throw error
  }
}

/** True where the index is seen to lack the newest transactions up to `to`, even after a short wait. */
export async function isIndexBehind(rpc: Rpc, to: number): Promise<boolean> {
  const height = await queryLastTxHeight(rpc, to)
  if (height === undefined) return false
  for (const [repeat, wait] of WAITS_FOR_INDEX_MS.entries()) {
    if (wait > 0) await sleep(wait)
    if ((await search(rpc, TXS, `tx.height=${height}`, { most: 1 + repeat }))?.total !== 0) return false
  }
  return true
}
