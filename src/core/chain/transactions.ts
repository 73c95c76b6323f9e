import { fromHex, toBase64 } from '@cosmjs/encoding'
import * as z from 'zod/mini'
import { nullWhen, QueryError } from './errors'
import { contractEvents, type TxEvent } from './events'
import { count, list, parseAnswer, text } from './rpc/answers'
import type { Rpc } from './rpc/createRpc'

export type { TxEvent }

/** A transaction in a block. `code` is 0 where it succeeded. `log` is verbatim, and often empty on success. */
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

const PAGE_SIZE = 30
/** The query language has no escapes. Other text stays out of the query and is matched afterwards. */
const SAFE_IN_QUERY = /^[\w.-]+$/

/** Null where the node knows no such transaction. A node without an index gives an `unsupported` QueryError. */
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

/**
 * The transactions, oldest first, in which one `wasm` event of `contract` has all these attributes.
 * Null where the node keeps no index.
 */
export async function searchContractTxs(
  rpc: Rpc,
  contract: string,
  attributes: Record<string, string>,
): Promise<Tx[] | null> {
  if (!SAFE_IN_QUERY.test(contract)) return []
  const wanted = Object.entries(attributes)
  const query = [['_contract_address', contract], ...wanted]
    .filter((pair) => pair.every((part) => SAFE_IN_QUERY.test(part)))
    .map(([key, value]) => `wasm.${key}='${value}'`)
    .join(' AND ')
  const hasAll = (event: TxEvent) =>
    event.type === 'wasm' &&
    wanted.every(([key, value]) => event.attributes.some((own) => own.key === key && own.value === value))

  const txs = await nullWhen(['unsupported'], searchTxs(rpc, query))
  // A node may satisfy each condition from a different event, and so from a different contract.
  return txs && txs.filter((tx) => contractEvents(tx.events, contract).some(hasAll))
}

async function searchTxs(rpc: Rpc, query: string): Promise<Tx[]> {
  const found: Tx[] = []
  for (let page = 1; ; page++) {
    const { txs, total } = await searchTxPage(rpc, query, { page, size: PAGE_SIZE, order: 'asc' })
    found.push(...txs)
    if (txs.length === 0 || found.length >= total) return found
  }
}

/**
 * Pages count from 1. `signed` has each transaction's own bytes, in base64. A node without an index gives an
 * `unsupported` QueryError.
 */
export async function searchTxPage(
  rpc: Rpc,
  query: string,
  { page, size, order }: { page: number; size: number; order: 'asc' | 'desc' },
): Promise<{ txs: Tx[]; signed: string[]; total: number }> {
  const params = { query, prove: false, page: String(page), per_page: String(size), order_by: order }
  const answer = parseAnswer('tx_search', searchSchema, await rpc.call('tx_search', params))
  return { txs: answer.txs.map(toTx), signed: answer.txs.map(({ tx }) => tx), total: answer.total_count }
}

function toTx({ hash, height, tx_result: result }: z.output<typeof txSchema>): Tx {
  const { code, log, events } = result
  return { hash, height, code, log, gasUsed: result.gas_used, gasWanted: result.gas_wanted, events }
}
