import { createHash } from 'node:crypto'
import type { Answer, Call, Rules } from './faultProxy'

/** One of the nodes behind a gateway's name. Heights are those of the real node behind the proxy. */
export type BackEnd = {
  /** Its latest block, where it is behind. */
  height?: number
  /** The blocks that its index covers. */
  indexFrom?: number
  indexTo?: number
  hasNoIndex?: boolean
  /** Its oldest block and state. */
  prunedBelow?: number
}

export type Habits = {
  /** One is chosen anew for each request. */
  backEnds?: BackEnd[]
  /**
   * How a search with a range of heights is turned down: in words, with an HTTP status, or never answered.
   */
  ranges?: 'strictEquality' | 'hang' | number
  /** How every search is turned down: never answered, or with an HTTP status. */
  searches?: 'hang' | number
  maxBytes?: number
  seed?: number
}

type Ask = (call: Call) => Promise<Answer>

const HEIGHT_CONDITION = /^(?:tx|block)\.height(>=|<=|=)(\d+)$/
const isSearch = ({ method }: Call) => method.endsWith('_search')
const hasRange = (call: Call) => isSearch(call) && /\.height[<>]/.test(call.params.query)
/** The words are those of CometBFT 0.38 and the SDK 0.53. */
const refusal = (data: string): Answer => ({ error: { code: -32603, message: 'Internal error', data } })
const queryRefusal = (code: number, log: string): Answer => ({ result: { response: { code, log } } })

/**
 * The rules that make a fault proxy behave as public gateways do. With no habits, they make it healthy again.
 *
 * @example
 * Object.assign(proxy.rules, withHabits({ ranges: 'strictEquality', backEnds: [{}, { indexFrom: 900 }] }))
 */
export function withHabits({ backEnds = [{}], ranges, searches, maxBytes, seed = 1 }: Habits = {}): Rules {
  const asked = new Map<string, number>()
  /**
   * Picks a back end by the kind of call and how often it has come, so that the order of concurrent requests
   * does not matter.
   */
  function choose({ method, params }: Call): BackEnd {
    const kind = [method, params.path, params.query?.replace(/'.*'|\d+/g, ''), params.per_page].join()
    asked.set(kind, (asked.get(kind) ?? 0) + 1)
    const [byte] = createHash('sha256')
      .update(`${seed} ${kind} ${asked.get(kind)}`)
      .digest()
    return backEnds[byte % backEnds.length]
  }

  return {
    maxBytes,
    fault: ([call]) =>
      (isSearch(call) ? searches : undefined) ??
      (hasRange(call) && ranges !== 'strictEquality' ? ranges : undefined),
    serve(calls, ask) {
      const backEnd = choose(calls[0])
      return Promise.all(
        calls.map((call) =>
          ranges === 'strictEquality' && hasRange(call)
            ? refusal('please specify tx.height event with strict equality')
            : answer(backEnd, call, ask),
        ),
      )
    },
  }
}

async function answer(backEnd: BackEnd, call: Call, ask: Ask): Promise<Answer> {
  const { height: latest = Infinity, prunedBelow = 1 } = backEnd
  const askWith = (params: Call['params'], method = call.method) =>
    ask({ ...call, method, params: { ...(method === call.method && call.params), ...params } })
  const height = Number(call.params.height) || undefined

  if (isSearch(call)) {
    const what = call.method === 'tx_search' ? 'transaction' : 'block'
    if (backEnd.hasNoIndex) return refusal(`${what} indexing is disabled`)
    return askWith({ query: withinIndex(backEnd, call) })
  }
  if (call.method === 'status') {
    const status = await ask(call)
    const sync = status.result.sync_info
    sync.earliest_block_height = String(prunedBelow)
    if (latest === Infinity) return status
    const { header } = (await askWith({ height: String(latest) }, 'header')).result
    Object.assign(sync, { latest_block_height: header.height, latest_block_time: header.time })
    return status
  }
  if (call.method === 'blockchain') {
    const min = Math.max(prunedBelow, Number(call.params.minHeight))
    const max = Math.min(latest, Number(call.params.maxHeight))
    return askWith({ minHeight: String(min), maxHeight: String(max) })
  }
  if (height === undefined)
    return call.method === 'abci_query' && latest < Infinity ? askWith({ height: String(latest) }) : ask(call)

  const isQuery = call.method === 'abci_query'
  if (height > latest) {
    return isQuery
      ? queryRefusal(
          26,
          'cannot query with height in the future; please provide a valid height: invalid height',
        )
      : refusal(`height ${height} must be less than or equal to the current blockchain height ${latest}`)
  }
  if (height < prunedBelow) {
    return isQuery
      ? queryRefusal(18, `failed to load state at height ${height}; version does not exist`)
      : refusal(`height ${height} is not available, lowest height is ${prunedBelow}`)
  }
  return ask(call)
}

/** The same query, narrowed to what this back end has indexed, so that the real node counts and pages it. */
function withinIndex({ height = Infinity, indexFrom = 1, indexTo = Infinity }: BackEnd, call: Call): string {
  const tag = call.method === 'tx_search' ? 'tx.height' : 'block.height'
  let [from, to] = [indexFrom, Math.min(height, indexTo, 1e12)]
  const others = call.params.query.split(' AND ').filter((condition) => {
    const [, operator, value] = HEIGHT_CONDITION.exec(condition) ?? []
    if (operator && operator !== '<=') from = Math.max(from, Number(value))
    if (operator && operator !== '>=') to = Math.min(to, Number(value))
    return !operator
  })
  if (from > to) return "no.such='event'"
  return [...others, from === to ? `${tag}=${from}` : `${tag}>=${from} AND ${tag}<=${to}`].join(' AND ')
}
