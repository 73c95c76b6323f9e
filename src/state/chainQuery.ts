import { atomFamily, type RecoilValueReadOnly, selector } from 'recoil'
import type { Rpc } from '../core/chain/rpc/createRpc'
import { stringifyJson } from '../core/cosmos/json'
import { type Connection, connectionAtom } from './connection'

/** A query's newest answer, or a fresh empty object when it has to be fetched. */
export const latestAnswerAtom = atomFamily<{ value?: unknown }, string>({ key: 'latestAnswer', default: {} })

export const querySelectors = new Map<string, RecoilValueReadOnly<unknown>>()

/**
 * Turns a function over the chain into a family of selectors that refresh when the chain changes and after transactions.
 * Parameters and answers must be plain data.
 *
 * @example const supplySelector = chainQuery('supply', ({ rpc }, denom: string) => querySupply(rpc, denom))
 */
export function chainQuery<T, Params = void>(
  name: string,
  fetch: (connection: Connection, params: Params) => Promise<T>,
  { isFinal = () => false }: { isFinal?: (value: T) => boolean } = {},
): (params: Params) => RecoilValueReadOnly<T> {
  return (params) => {
    const key = `${name}/${stringifyJson(params)}`
    const known = querySelectors.get(key)
    if (known) return known as RecoilValueReadOnly<T>
    const query = selector<T>({
      key,
      cachePolicy_UNSTABLE: { eviction: 'lru', maxSize: 8 },
      get: ({ get }) => {
        const connection = get(connectionAtom)
        const latest = get(latestAnswerAtom(key))
        if ('value' in latest) return latest.value as T
        const live = { fetch: (rpc: Rpc) => fetch({ ...connection, rpc }, params), isFinal }
        return connection.live.load(key, live)
      },
    })
    querySelectors.set(key, query)
    return query
  }
}
