import * as z from 'zod/mini'
import { nullWhen } from '../chain/errors'
import { count, parseAnswer } from '../chain/rpc/answers'
import type { Rpc } from '../chain/rpc/createRpc'
import { searchTxPage, type Tx } from '../chain/transactions'

const PAGE_SIZE = 100
const MAX_PAGES = 100

/** Heights, both included. */
export type Range = { from: number; to: number }

/**
 * The transactions of a range that meet a condition, newest first. A very long list is cut, and `from` then says
 * where it is whole from. Null where the node keeps no index.
 */
export async function searchRange(
  rpc: Rpc,
  condition: string,
  { from, to }: Range,
): Promise<{ txs: Tx[]; signed: string[]; from: number } | null> {
  const query = `${condition} AND tx.height>=${from} AND tx.height<=${to}`
  const txs: Tx[] = []
  const signed: string[] = []
  for (let page = 1; page <= MAX_PAGES; page++) {
    const found = await nullWhen(
      ['unsupported'],
      searchTxPage(rpc, query, { page, size: PAGE_SIZE, order: 'desc' }),
    )
    if (!found) return null
    txs.push(...found.txs)
    signed.push(...found.signed)
    if (found.txs.length === 0 || txs.length >= found.total) return { txs, signed, from }
  }
  return { txs, signed, from: (txs.at(-1)?.height ?? to) + 1 }
}

const statusSchema = z.object({ sync_info: z.object({ earliest_block_height: count }) })

/** The oldest block that the node still has. */
export async function queryEarliestHeight(rpc: Rpc): Promise<number> {
  const { sync_info: sync } = parseAnswer('status', statusSchema, await rpc.call('status', {}))
  return Math.max(1, sync.earliest_block_height)
}
