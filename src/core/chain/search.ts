import * as z from 'zod/mini'
import { isQueryError, NodeError, QueryError } from './errors'
import { contractEvents, type TxEvent } from './events'
import { pagesNamedIn } from './rpc/abilities'
import { count, list, parseAnswer, time } from './rpc/answers'
import type { Rpc } from './rpc/createRpc'
import { type Paging, searchTxPage, type Tx } from './transactions'

// How to search a node's index. The client has tried every node before it fails. After that, a page is asked
// for in smaller parts, then the query without its heights, and at last the caller goes on with no index.

/** Heights, both included. */
type HeightRange = { from: number; to: number }

/** `signed` is the transaction's own bytes, in base64. */
export type FoundTx = Tx & { signed: string }
export type FoundBlock = { height: number; time: number }

type SearchResult<T> = {
  items: T[]
  /** How many the node says there are. An index can be short or late, and does not say so. */
  total: number
  /** Why results are missing: the node refused to give them, or there are more than the caller's cap. */
  lack?: 'refused' | 'cap'
}

type SearchOptions<T> = {
  most: number
  range?: HeightRange
  /** Defaults to newest first. */
  order?: Paging['order']
  /** Ends the search early. With `peeks`, a short first page is tried, in the hope that it is enough. */
  isEnough?(items: T[], total: number): boolean
  peeks?: boolean
}

export type NodeIndex<T> = {
  heightTag: string
  pageSize: number
  idOf(item: T): string
  page(rpc: Rpc, query: string, paging: Paging): Promise<{ items: T[]; total: number }>
}

export const TXS: NodeIndex<FoundTx> = {
  heightTag: 'tx.height',
  pageSize: 100,
  idOf: ({ hash }) => hash,
  async page(rpc, query, paging) {
    const { txs, signed, total } = await searchTxPage(rpc, query, paging)
    return { items: txs.map((tx, index) => ({ ...tx, signed: signed[index] ?? '' })), total }
  },
}

const blocksSchema = z.object({
  blocks: list(z.object({ block: z.object({ header: z.object({ height: count, time }) }) })),
  total_count: count,
})

/** Blocks, by the events that the chain emits between transactions. Each comes with all its transactions. */
export const BLOCKS: NodeIndex<FoundBlock> = {
  heightTag: 'block.height',
  pageSize: 20,
  idOf: ({ height }) => String(height),
  async page(rpc, query, { page, size, order }) {
    const params = { query, page: String(page), per_page: String(size), order_by: order }
    const answer = parseAnswer('block_search', blocksSchema, await rpc.call('block_search', params))
    return { items: answer.blocks.map(({ block }) => block.header), total: answer.total_count }
  },
}

const SMALLER_PAGES = [20, 5, 1]
const PEEK_SIZE = 10
/**
 * The calls allowed beyond twice what whole pages would take. A cap is needed, since a stranger can send any
 * number of large transactions.
 */
const SPARE_CALLS = 40
const PAGE_PAST_THE_END = 1_000_000_000
/** The query language has no escapes. Other text stays out of the query and is matched afterwards. */
const SAFE_IN_QUERY = /^[\w.-]+$/
const MOST_OF_A_CONTRACT = 10_000

/**
 * Finds the items that meet `condition`, which may be empty if a range is given. Null if no node answers such
 * a search.
 */
export async function search<T extends { height: number }>(
  rpc: Rpc,
  index: NodeIndex<T>,
  condition: string,
  options: SearchOptions<T>,
): Promise<SearchResult<T> | null> {
  const { range } = options
  const heights = range && `${index.heightTag}>=${range.from} AND ${index.heightTag}<=${range.to}`
  const queries = heights && condition ? [`${condition} AND ${heights}`, condition] : [heights ?? condition]
  for (const query of queries) {
    const found = await readPages((paging) => index.page(rpc, query, paging).catch(asRefusal), index, options)
    if (found) return found
  }
  return null
}

function asRefusal(error: unknown): Error {
  if (error instanceof QueryError || error instanceof NodeError) return error
  throw error
}

async function readPages<T extends { height: number }>(
  ask: (paging: Paging) => Promise<{ items: T[]; total: number } | Error>,
  { pageSize, idOf }: NodeIndex<T>,
  { most, range = { from: 0, to: Infinity }, order = 'desc', isEnough, peeks }: SearchOptions<T>,
): Promise<SearchResult<T> | null> {
  const whole = Math.min(most, pageSize)
  const items = new Map<string, T>()
  // Without heights in the query, and on CometBFT 0.37.2 even with them, answers reach outside the range.
  const outside = new Set<string>()
  let answered: number | undefined
  let counted: number | undefined
  let [offset, largest, skipped] = [0, whole, 0]
  const listed = () => answered ?? counted ?? 0
  const found = (lack?: SearchResult<T>['lack'], total = listed() - outside.size): SearchResult<T> => ({
    items: [...items.values()].slice(0, most),
    total,
    lack: skipped > 0 ? 'refused' : items.size > most ? 'cap' : lack,
  })

  for (let calls = 0; calls < SPARE_CALLS + (2 * most) / pageSize; calls++) {
    const isPeek = peeks && calls === 0
    const fits = (size: number) => size <= largest && offset % size === 0
    const size = isPeek ? PEEK_SIZE : ([whole, ...SMALLER_PAGES].find(fits) ?? 1)
    const page = await ask({ page: offset / size + 1, size, order })

    if (page instanceof Error) {
      const hasAnswered = (answered ?? counted) !== undefined
      if (isQueryError(page, 'unsupported')) return hasAnswered ? found('refused') : null
      // The page is past the end, so a back end with a shorter list has answered.
      if (pagesNamedIn(page) !== undefined) break
      // A page past the end is refused in a few words, with the number of pages. That shows whether the node
      // takes the query, and only a gateway found the answer too large.
      if (!hasAnswered) counted = pagesNamedIn(await ask({ page: PAGE_PAST_THE_END, size: 1, order }))
      if (!hasAnswered && counted === undefined) return null
      largest = size - 1
      if (size > 1) continue
      skipped++
    } else {
      answered = Math.max(answered ?? 0, page.total)
      for (const item of page.items) {
        if (item.height >= range.from && item.height <= range.to) items.set(idOf(item), item)
        else outside.add(idOf(item))
      }
      if (page.items.some(({ height }) => (order === 'desc' ? height < range.from : height > range.to)))
        return found(undefined, items.size + skipped)
      if (isEnough?.([...items.values()], listed() - outside.size)) return found()
      if (isPeek && listed() > size) continue
    }
    offset += size
    largest = whole
    if (offset >= listed() || items.size >= most) break
  }
  return found(items.size + outside.size >= listed() ? undefined : items.size >= most ? 'cap' : 'refused')
}

/**
 * The transactions, oldest first, in which one `wasm` event of `contract` has all these attributes.
 * Null where no node answers the search, or the one that is wanted may be among those that it did not give.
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

  const found = await search(rpc, TXS, query, { most: MOST_OF_A_CONTRACT, order: 'asc' })
  // A node may satisfy each condition from a different event, and so from a different contract.
  const txs = found?.items.filter((tx) => contractEvents(tx.events, contract).some(hasAll)) ?? []
  return txs.length === 0 && (!found || found.lack) ? null : txs.map(({ signed: _, ...tx }) => tx)
}
