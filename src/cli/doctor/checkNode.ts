import { queryBlockTime } from '../../core/chain/blocks'
import { atHeight } from '../../core/chain/client'
import type { ChainConfig } from '../../core/chain/config'
import { NodeError, QueryError } from '../../core/chain/errors'
import { parseGasPrice } from '../../core/chain/gasPrice'
import { moduleQuery } from '../../core/chain/moduleQuery'
import { queryGasPrice } from '../../core/chain/queryGasPrice'
import { asForbidden } from '../../core/chain/rpc/abilities'
import { count, parseAnswer, parseStatus } from '../../core/chain/rpc/answers'
import { createBatcher } from '../../core/chain/rpc/createBatcher'
import type { Rpc } from '../../core/chain/rpc/createRpc'
import { post, TimeoutError } from '../../core/chain/rpc/post'
import { simulate } from '../../core/chain/simulate'
import { sleep } from '../../core/chain/sleep'
import { cosmosMsgToProto } from '../../core/cosmos/cosmosMsgToProto'
import { jsonAt } from '../../core/cosmos/json'
import { firstModule } from '../../core/daos/firstModule'
import { proposalAdapterOf } from '../../core/daos/registry'
import type { Dao } from '../../core/daos/types'
import type { Quote } from './hideSecrets'

const TIMEOUT_MS = 20_000
const PAUSES_MS = [250, 1_000]
/** The search is repeated, since one URL may serve several nodes with different indexes. */
const SEARCHES = 3

type Subject = { chain: ChainConfig; address: string; dao?: Dao }

/**
 * What one node can do, a line for each ability. "No" is the node's own refusal, and
 * "unknown" a lack of answer.
 */
export async function* checkNode(url: string, subject: Subject, quote: Quote): AsyncGenerator<string> {
  const { chain, address } = subject
  const rpc = directRpc(url, chain.chainId)
  const line = async (name: string, check: () => Promise<string>) => {
    const found = await check().catch((error: unknown) => {
      const isRefused = error instanceof QueryError || asForbidden(error) !== undefined
      return `${isRefused ? 'no' : 'unknown'} (${quote(error)})`
    })
    return `- ${name}: ${found}`
  }

  let status: unknown
  let latest: ReturnType<typeof parseStatus>
  try {
    status = await rpc.call('status', {})
    latest = parseStatus(status)
  } catch (error) {
    return yield `- Answers: no (${quote(error)})`
  }
  if (latest.chainId !== chain.chainId) return yield `- Answers: for another chain, ${quote(latest.chainId)}`
  const age = Math.max(Math.round((Date.now() - latest.time) / 1000), 0)
  yield `- CometBFT: ${quote(jsonAt(status, 'node_info', 'version') ?? 'not told')}`
  yield `- Latest block: ${latest.height}, ${age} s old${latest.catchingUp ? ', and the node is catching up' : ''}`

  const dated = async (height: number) => {
    const time = await queryBlockTime(rpc, height).catch(() => null)
    return `block ${height}${time === null ? '' : ` (${new Date(time).toISOString().slice(0, 10)})`}`
  }
  const earliest = Number(jsonAt(status, 'sync_info', 'earliest_block_height'))
  yield await line('Old blocks', async () => (earliest > 0 ? `from ${await dated(earliest)}` : 'not told'))
  yield await line('Old state', async () => {
    const oldest = await oldestState(rpc, subject, latest.height)
    return oldest === 1
      ? 'all of it'
      : `from ${await dated(oldest)}, which is ${latest.height - oldest} blocks back`
  })

  const ofDao = `wasm._contract_address='${address}'`
  yield await line('Index', async () => {
    const answers = new Set<string>()
    for (let time = 0; time < SEARCHES; time++) {
      const { total, oldest } = await search(rpc, ofDao)
      answers.add(
        oldest
          ? `${total} transactions of the DAO, from ${await dated(oldest)}`
          : 'no transaction of the DAO',
      )
    }
    return `yes, ${answers.size > 1 ? 'but its answers differ: ' : 'with '}${[...answers].join('; ')}`
  })
  yield await line('Index reaches back to the creation of the DAO', async () =>
    (await search(rpc, `instantiate._contract_address='${address}'`)).oldest ? 'yes' : 'no',
  )
  const answers = (method: string, params: object) => () => rpc.call(method, params).then(() => 'yes')
  yield await line('Search by a range of heights', () =>
    search(rpc, `${ofDao} AND tx.height>=${Math.max(latest.height - 1000, 1)}`).then(() => 'yes'),
  )
  const blockQuery = { query: `transfer.recipient='${address}'`, page: '1', per_page: '1', order_by: 'desc' }
  yield await line('Search of block events', answers('block_search', blockQuery))
  yield await line(
    'Block results',
    answers('block_results', { height: String(Math.max(latest.height - 1, 1)) }),
  )
  yield await line('Simulation', () => checkSimulation(rpc, subject))
  yield await line('Batches', () => checkBatches(url))
  yield await line('Open to browsers', () => checkBrowsers(url))
  yield await line('Gas price to offer', async () => quote(await queryGasPrice({ chain, rpc })))
}

/**
 * A client for exactly one node. The usual client would hide what it lacks, by asking others
 * and remembering refusals.
 */
function directRpc(url: string, chainId: string): Rpc {
  const send = createBatcher(url)
  return {
    chainId,
    call: (method, params) => patiently(() => send(method, params, TIMEOUT_MS)),
    connection: () => ({ status: 'connected', endpoint: url }),
    subscribe: () => () => undefined,
  }
}

/** Retries a lost request, which says nothing about what a node can do. */
async function patiently<T>(ask: () => Promise<T>): Promise<T> {
  for (const pause of PAUSES_MS) {
    try {
      return await ask()
    } catch (error) {
      if (!(error instanceof NodeError) || error instanceof TimeoutError || asForbidden(error)) throw error
      await sleep(pause)
    }
  }
  return ask()
}

/**
 * The oldest height whose state the node has, by binary search. Nodes word missing state in
 * many ways, so any refusal counts.
 */
async function oldestState(rpc: Rpc, { chain, address }: Subject, latest: number): Promise<number> {
  const request = { 1: address, 2: parseGasPrice(chain.gasPrice).denom }
  const ask = (node: Rpc) => moduleQuery(node, '/cosmos.bank.v1beta1.Query/Balance', request)
  await ask(rpc)
  let [lacking, kept] = [0, latest]
  while (kept - lacking > 1) {
    const middle = Math.floor((lacking + kept) / 2)
    try {
      await ask(atHeight(rpc, middle))
      kept = middle
    } catch (error) {
      if (!(error instanceof QueryError)) throw error
      lacking = middle
    }
  }
  return kept
}

async function search(rpc: Rpc, query: string): Promise<{ total: number; oldest?: number }> {
  const answer = await rpc.call('tx_search', {
    query,
    prove: false,
    page: '1',
    per_page: '1',
    order_by: 'asc',
  })
  const numberAt = (...path: (string | number)[]) => parseAnswer('tx_search', count, jsonAt(answer, ...path))
  return { total: numberAt('total_count'), oldest: numberAt('txs', 0, 'height') || undefined }
}

/**
 * Runs an empty proposal as the DAO's module, or else a payment of the DAO to itself. Nothing
 * is signed or kept.
 */
async function checkSimulation(rpc: Rpc, { chain, address, dao }: Subject): Promise<string> {
  const module = dao && firstModule(dao)
  const amount = [{ denom: parseGasPrice(chain.gasPrice).denom, amount: '1' }]
  const { sender, msg } = (module && proposalAdapterOf(module).simulationMsg?.(module, dao, [])) ?? {
    sender: address,
    msg: { bank: { send: { to_address: address, amount } } },
  }
  try {
    await simulate(rpc, [cosmosMsgToProto(msg, sender)])
  } catch (error) {
    // A paused or empty DAO fails inside the message, which still shows that the node simulates.
    if (!(error instanceof QueryError && /message index|insufficient funds/.test(error.log))) throw error
  }
  return 'yes'
}

const statusRequest = (id: number) => ({ jsonrpc: '2.0', id, method: 'status', params: {} })

async function checkBatches(url: string): Promise<string> {
  const answer = await patiently(() => post(url, JSON.stringify([1, 2].map(statusRequest)), TIMEOUT_MS))
  return [0, 1].every((index) => jsonAt(answer, index, 'result')) ? 'yes' : 'no'
}

async function checkBrowsers(url: string): Promise<string> {
  const origin = 'http://localhost:8080'
  const response = await fetch(url, {
    method: 'POST',
    headers: { 'Content-Type': 'application/json', Origin: origin },
    body: JSON.stringify(statusRequest(1)),
    signal: AbortSignal.timeout(TIMEOUT_MS),
  })
  await response.body?.cancel()
  if (!response.ok) throw new NodeError(`HTTP ${response.status}`)
  const allowed = response.headers.get('Access-Control-Allow-Origin')
  return allowed === '*' || allowed === origin ? 'yes' : `no, it does not allow the origin ${origin}`
}
