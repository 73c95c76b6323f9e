import { fromBase64, fromHex, toBase64, toHex } from '@cosmjs/encoding'
import { sha256 } from '@noble/hashes/sha2'
import * as z from 'zod/mini'
import { nullWhen, QueryError } from './errors'
import type { TxEvent } from './events'
import { count, list, parseAnswer, text } from './rpc/answers'
import type { Rpc } from './rpc/createRpc'

export type { TxEvent }

/**
 * A transaction in a block. `code` is 0 where it succeeded. `log` is verbatim, and often empty on success.
 */
export type Tx = {
  hash: string
  height: number
  code: number
  log: string
  gasUsed: number
  gasWanted: number
  events: TxEvent[]
}

const eventSchema = z.object({ type: text, attributes: list(z.object({ key: text, value: text })) })
const resultSchema = z.object({
  code: count,
  log: text,
  gas_used: count,
  gas_wanted: count,
  events: list(eventSchema),
})
const txSchema = z.object({ hash: z.string(), height: count, tx_result: resultSchema })
const blockSchema = z.object({ block: z.object({ data: z.object({ txs: list(z.string()) }) }) })
const resultsSchema = z.object({ txs_results: list(resultSchema) })
const searchSchema = z.object({ txs: list(z.extend(txSchema, { tx: text })), total_count: count })
const blockEventsSchema = z.object({
  begin_block_events: list(eventSchema),
  end_block_events: list(eventSchema),
  finalize_block_events: list(eventSchema),
})

/**
 * Null where the node knows no such transaction. A node without an index gives an `unsupported` QueryError.
 */
export async function queryTx(rpc: Rpc, hash: string): Promise<Tx | null> {
  const answer = await nullWhen(['notFound'], rpc.call('tx', { hash: toBase64(fromHex(hash)), prove: false }))
  return answer === null ? null : toTx(parseAnswer('tx', txSchema, answer))
}

/** Finds a transaction with no index, given its block. Null where the block does not hold these bytes. */
export async function queryTxInBlock(
  rpc: Rpc,
  height: number,
  { hash, bytes }: { hash: string; bytes: Uint8Array },
): Promise<Tx | null> {
  const params = { height: String(height) }
  const { txs } = parseAnswer('block', blockSchema, await rpc.call('block', params)).block.data
  const index = txs.indexOf(toBase64(bytes))
  if (index < 0) return null
  const results = parseAnswer('block_results', resultsSchema, await rpc.call('block_results', params))
  const result = results.txs_results[index]
  if (!result) throw new QueryError(0, `The results of block ${height} are not found`)
  return toTx({ hash, height, tx_result: result })
}

/** A block's transactions, which needs no index. `signed` is each one's own bytes, in base64. */
export async function queryBlockTxs(rpc: Rpc, height: number): Promise<(Tx & { signed: string })[]> {
  const params = { height: String(height) }
  const [block, results] = await Promise.all([rpc.call('block', params), rpc.call('block_results', params)])
  const { txs } = parseAnswer('block', blockSchema, block).block.data
  return parseAnswer('block_results', resultsSchema, results).txs_results.map((result, index) => {
    const signed = txs[index] ?? ''
    const hash = toHex(sha256(fromBase64(signed))).toUpperCase()
    return { ...toTx({ hash, height, tx_result: result }), signed }
  })
}

/**
 * What the chain emitted in a block outside its transactions. CometBFT 0.37 has two lists,
 * and later ones have one.
 */
export async function queryBlockEvents(rpc: Rpc, height: number): Promise<TxEvent[]> {
  const answer = await rpc.call('block_results', { height: String(height) })
  const events = parseAnswer('block_results', blockEventsSchema, answer)
  return [...events.begin_block_events, ...events.end_block_events, ...events.finalize_block_events]
}

/** Pages count from 1. */
export type Paging = { page: number; size: number; order: 'asc' | 'desc' }

/**
 * Fetches one page of a search, and throws if the node refuses. `search` adds the fallbacks. `signed` has
 * each transaction's own bytes, in base64.
 */
export async function searchTxPage(
  rpc: Rpc,
  query: string,
  { page, size, order }: Paging,
): Promise<{ txs: Tx[]; signed: string[]; total: number }> {
  const params = { query, prove: false, page: String(page), per_page: String(size), order_by: order }
  const answer = parseAnswer('tx_search', searchSchema, await rpc.call('tx_search', params))
  return { txs: answer.txs.map(toTx), signed: answer.txs.map(({ tx }) => tx), total: answer.total_count }
}

function toTx({ hash, height, tx_result: result }: z.output<typeof txSchema>): Tx {
  const { code, log, events } = result
  return { hash, height, code, log, gasUsed: result.gas_used, gasWanted: result.gas_wanted, events }
}
