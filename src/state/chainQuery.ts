import { type RecoilValueReadOnly, selector } from 'recoil'
import { stringifyJson } from '../core/cosmos/json'
import { type Connection, connectionAtom } from './connection'
import type { CacheEntry, Query, QueryOptions } from './QueryCache'

/** The options of a query whose change the page must follow within seconds. */
export const SIGNAL = { isSignal: true, isUrgent: true }

type Registered = { selector: RecoilValueReadOnly<unknown>; queryFor(connection: Connection): Query<unknown> }

/** By key, which a selector shares with its query. */
export const registered = new Map<string, Registered>()

/** The one selector of a query. `select` makes its value from the query's entry in the cache. */
export function querySelector<T, Value>(
  key: string,
  define: (connection: Connection) => Omit<Query<T>, 'key'>,
  select: (entry: CacheEntry<T>) => Value | Promise<Value>,
): RecoilValueReadOnly<Value> {
  const queryFor = (connection: Connection) => ({ ...define(connection), key })
  const known = registered.get(key) ?? {
    queryFor,
    selector: selector<Value>({
      key,
      cachePolicy_UNSTABLE: { eviction: 'most-recent' },
      dangerouslyAllowMutability: true,
      get: ({ get }) => {
        const connection = get(connectionAtom)
        return select(connection.cache.read(queryFor(connection)))
      },
    }),
  }
  registered.set(key, known)
  return known.selector as RecoilValueReadOnly<Value>
}

/**
 * Turns a function over the chain into a family of selectors that refresh when the chain changes and after transactions.
 * Parameters and answers must be plain data.
 *
 * @example const supplySelector = chainQuery('supply', ({ rpc }, denom: string) => querySupply(rpc, denom))
 */
export function chainQuery<T, Params = void>(
  name: string,
  fetch: (connection: Connection, params: Params) => Promise<T>,
  options: QueryOptions<T> = {},
): (params: Params) => RecoilValueReadOnly<T> {
  return (params) =>
    querySelector<T, T>(
      `${name}/${stringifyJson(params)}`,
      (connection) => ({ ...options, fetch: ({ rpc }) => fetch({ ...connection, rpc }, params) }),
      answerOf,
    )
}

/**
 * An entry's value. Only the first load suspends or throws. Later, the last answer stays and the connection
 * state shows any trouble.
 */
function answerOf<T>(entry: CacheEntry<T>): T | Promise<T> {
  if ('value' in entry.state) return entry.state.value as T
  if (entry.running) return entry.running.then(() => answerOf(entry))
  throw entry.state.failure?.error
}
