import { queryLatestBlock } from '../core/chain/blocks'
import { NodeError } from '../core/chain/errors'
import type { Rpc } from '../core/chain/rpc/createRpc'
import type { CacheEntry, QueryCache } from './QueryCache'

/** With `CALLS_A_LOOK`, an idle page makes 40 calls a minute at most. */
export const LOOK_MS = 6_100
const CALLS_A_LOOK = 4
/** One call is left for the queries that are not urgent. */
const URGENT_CALLS = CALLS_A_LOOK - 1

/**
 * Gives a function that looks for a change with a few calls, however much is on screen. Up to seven urgent
 * queries are each asked within two looks, and the others take turns for the calls that are left.
 */
export function watchChain(rpc: Rpc, cache: QueryCache): () => Promise<void> {
  let turn = 0
  let wasCutOff = false

  return async function look() {
    if (wasCutOff) {
      // The connection state tells of an outage, and the next look tries again.
      wasCutOff = await queryLatestBlock(rpc).then(
        () => false,
        () => true,
      )
      return wasCutOff ? undefined : cache.outdate()
    }
    const idle = cache.wanted().filter(({ running }) => !running)
    const due = idle.filter(({ retryAt = 0 }) => Date.now() >= retryAt)
    for (const entry of due) if (needsRetry(entry)) void cache.ask(entry.query)

    const polled = due.filter((entry) => !entry.query.isHeavy && !needsRetry(entry) && hasRested(entry))
    polled.sort((a, b) => a.askedAt - b.askedAt)
    const urgent = polled.filter(({ query }) => query.isUrgent)
    const others = polled.filter(({ query }) => !query.isUrgent)
    const isCrowded = urgent.length > 2 * URGENT_CALLS && turn++ % 2 === 0
    const first = within(urgent, isCrowded ? CALLS_A_LOOK : URGENT_CALLS)
    const chosen = [...first.chosen, ...within(others, CALLS_A_LOOK - first.spent).chosen]
    const states = await Promise.all(chosen.map(({ query }) => cache.ask(query)))
    wasCutOff = states.some(({ failure }) => failure?.error instanceof NodeError)
  }
}

/**
 * Whether a failed query is retried ahead of its turn. One that a contract refused is not, since it will
 * probably be refused again.
 */
function needsRetry({ query, state, retryAt }: CacheEntry): boolean {
  return retryAt !== undefined && (query.isHeavy === true || state.failure?.error instanceof NodeError)
}

/**
 * Whether a signal is due again. One that takes more calls than a look allows, as a plugin's may, is asked
 * that much less often.
 */
function hasRested({ cost, askedAt }: CacheEntry): boolean {
  return (
    cost <= URGENT_CALLS ||
    cost === Infinity ||
    Date.now() - askedAt >= Math.floor(cost / URGENT_CALLS) * LOOK_MS
  )
}

/**
 * The first entries that fit into a budget of `calls`. A signal's cost is capped, so that even a search or a
 * costly one is repeated.
 */
function within(entries: CacheEntry[], calls: number): { chosen: CacheEntry[]; spent: number } {
  let spent = 0
  const chosen = entries.filter(({ cost, query }) => {
    const price = !query.isSignal ? cost : cost === Infinity ? 1 : Math.min(cost, URGENT_CALLS)
    return price > 0 && spent + price <= calls && (spent += price)
  })
  return { chosen, spent }
}
