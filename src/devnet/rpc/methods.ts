import { z } from 'zod'
import { abciQuery } from '../node/abciQuery'
import { type DevnetBlock, type Chain, hashOf } from '../node/Chain'
import { fromBase64, toBase64, toHex } from '../../core/vm/sdk/bytes'
import { ChainError } from '../../core/vm/sdk/errors'
import { formatBlock, formatBlockMeta, formatHeader, formatStatus, formatTx } from './formats'
import { RpcError } from './RpcError'
import { searchTxs } from './searchTxs'

const DEFAULT_PAGE_SIZE = 30
const MAX_PAGE_SIZE = 100
const MAX_BLOCK_METAS = 20

/** CometBFT takes 64-bit integers as strings. */
const integer = z
  .string()
  .regex(/^-?\d+$/)
  .transform(Number)
  .nullish()
const base64 = z.base64().transform(fromBase64)
const hex = z.hex().transform((text) => Buffer.from(text, 'hex'))

function method<Fields extends z.ZodRawShape>(
  fields: Fields,
  answer: (chain: Chain, params: z.output<z.ZodObject<Fields>>) => unknown,
) {
  const schema = z.object(fields)
  return (chain: Chain, params: unknown) => {
    const parsed = schema.safeParse(params ?? {})
    if (parsed.success) return answer(chain, parsed.data)
    throw new RpcError(
      'params',
      `error converting json params to arguments: ${z.prettifyError(parsed.error)}`,
    )
  }
}

const METHODS = new Map(
  Object.entries({
    health: () => ({}),
    status: formatStatus,
    abci_info: ({ latest }: Chain) => ({
      response: { data: 'devnet', last_block_height: String(latest.height) },
    }),

    abci_query: method({ path: z.string(), data: hex.nullish(), height: integer }, (chain, params) => {
      const answer = abciQuery(chain, params.path, params.data ?? new Uint8Array(), params.height ?? 0)
      const { code = 0, message: log = '', codespace = '' } = answer instanceof ChainError ? answer : {}
      const value = answer instanceof ChainError || answer.length === 0 ? null : toBase64(answer)
      const height = String(params.height || chain.latest.height)
      return {
        response: { code, log, info: '', index: '0', key: null, value, proofOps: null, height, codespace },
      }
    }),

    block: method({ height: integer }, (chain, { height }) => formatBlock(chain, getBlock(chain, height))),

    block_results: method({ height: integer }, (chain, params) => {
      const { height, tx } = getBlock(chain, params.height)
      return { height: String(height), txs_results: tx ? [formatTx(tx).tx_result] : null }
    }),

    header: method({ height: integer }, (chain, { height }) => ({
      header: formatHeader(chain, getBlock(chain, height)),
    })),

    blockchain: method({ minHeight: integer, maxHeight: integer }, (chain, { minHeight, maxHeight }) => {
      const max = Math.min(maxHeight || Infinity, chain.latest.height)
      const min = Math.max(minHeight || 1, max - MAX_BLOCK_METAS + 1)
      if (min > max)
        throw new RpcError('internal', `min height ${min} can't be greater than max height ${max}`)
      const blocks = Array.from({ length: max - min + 1 }, (_, index) => getBlock(chain, max - index))
      return {
        last_height: String(chain.latest.height),
        block_metas: blocks.map((block) => formatBlockMeta(chain, block)),
      }
    }),

    tx: method({ hash: base64 }, (chain, params) => {
      const hash = toHex(params.hash).toUpperCase()
      const tx = chain.txs.get(hash)
      if (!tx) throw new RpcError('internal', `tx (${hash}) not found`)
      return formatTx(tx)
    }),

    tx_search: method(
      {
        query: z.string(),
        page: integer,
        per_page: integer,
        order_by: z.enum(['asc', 'desc', '']).nullish(),
      },
      (chain, { query, page, per_page, order_by }) => {
        const found = searchTxs(chain, query)
        if (order_by === 'desc') found.reverse()
        return {
          txs: takePage(found, page ?? 1, per_page ?? 0).map(formatTx),
          total_count: String(found.length),
        }
      },
    ),

    // The devnet does nothing between transactions.
    block_search: method({ query: z.string() }, () => ({ blocks: [], total_count: '0' })),

    broadcast_tx_sync: method({ tx: base64 }, (chain, { tx }) => {
      const hash = hashOf(tx)
      if (chain.txs.has(hash)) throw new RpcError('internal', 'tx already exists in cache')
      const { isAdmitted, error } = chain.broadcast(tx)
      const { code = 0, message: log = '', codespace = '' } = (isAdmitted ? undefined : error) ?? {}
      return { code, data: '', log, codespace, hash }
    }),
  }),
)

export function callMethod(chain: Chain, name: string, params: unknown): unknown {
  const answer = METHODS.get(name)
  if (!answer) throw new RpcError('method', `the devnet does not implement the method ${name}`)
  return answer(chain, params)
}

function getBlock(chain: Chain, requested: number | null | undefined): DevnetBlock {
  const latest = chain.latest.height
  const height = requested ?? latest
  const block = chain.blockAt(height)
  if (block) return block
  if (height <= 0) throw new RpcError('internal', `height must be greater than 0, but got ${height}`)
  throw new RpcError(
    'internal',
    `height ${height} must be less than or equal to the current blockchain height ${latest}`,
  )
}

function takePage<T>(items: T[], page: number, requestedSize: number): T[] {
  const size = requestedSize < 1 ? DEFAULT_PAGE_SIZE : Math.min(requestedSize, MAX_PAGE_SIZE)
  const pages = Math.max(1, Math.ceil(items.length / size))
  if (page < 1 || page > pages) {
    throw new RpcError('internal', `page should be within [1, ${pages}] range, given ${page}`)
  }
  return items.slice((page - 1) * size, page * size)
}
