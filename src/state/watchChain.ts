import { distinctBy } from '../core/cosmos/distinctBy'
import type { Rpc } from '../core/chain/rpc/createRpc'
import { digestOf, isSignal, keyOfCall, type WatchedCall } from '../core/chain/rpc/watchedCalls'
import type { Change, LiveQueries, QueryStore } from './LiveQueries'

/** About one block on most public chains. With `CALLS_A_LOOK`, an idle page makes 36 calls a minute at most. */
export const LOOK_MS = 5_000
const CALLS_A_LOOK = 3

const STATUS: WatchedCall = { key: keyOfCall('status', {}), method: 'status', params: {}, digest: '' }

/**
 * Gives a function that looks for a change with a few calls, however much is on screen. Most go to the node's status
 * and to the calls that show nearly any change in a DAO, and one to each of the others in turn.
 */
export function watchChain(rpc: Rpc, live: LiveQueries, store: QueryStore): () => Promise<void> {
  let lookedAt = new Map<string, number>()
  let turn = 0
  /** Calls that fetching again has taken, which later looks go without. */
  let debt = 0
  let wasCutOff = false

  function choose(watched: WatchedCall[], count: number): WatchedCall[] {
    const calls = distinctBy([STATUS, ...watched], ({ key }) => key)
    lookedAt = new Map(calls.map(({ key }) => [key, lookedAt.get(key) ?? 0]))
    calls.sort((a, b) => (lookedAt.get(a.key) ?? 0) - (lookedAt.get(b.key) ?? 0))
    const leading = calls.filter((call) => call.method === 'status' || isSignal(call))
    const [other] = count > 1 ? calls.filter((call) => !leading.includes(call)) : []
    const chosen = other ? [...leading.slice(0, count - 1), other] : leading.slice(0, count)
    for (const { key } of chosen) lookedAt.set(key, ++turn)
    return chosen
  }

  return async function look() {
    const watched = live.watchedCalls(store)
    const repaid = Math.min(debt, CALLS_A_LOOK - 1)
    debt -= repaid
    const changes: Change[] = []
    const asked = await Promise.allSettled(
      (wasCutOff ? [STATUS] : choose(watched, CALLS_A_LOOK - repaid)).map(async (call) => {
        const answer = await rpc.call(call.method, call.params)
        const digest = digestOf(call.method, answer)
        if (watched.some((old) => old.key === call.key && old.digest !== digest))
          changes.push({ call, answer })
      }),
    )
    // The connection state tells of it, and the next look tries again.
    if (asked.some(({ status }) => status === 'rejected')) return void (wasCutOff = true)

    if (wasCutOff || changes.some(({ call }) => isSignal(call))) {
      wasCutOff = false
      await live.catchUp(store)
    } else if (changes.length > 0 || debt === 0) debt += await live.renew(store, changes)
  }
}
