import { atomFamily, type RecoilValueReadOnly, selector } from 'recoil'
import { withAnswersAhead } from '../core/chain/rpc/askAhead'
import { stringifyJson } from '../core/cosmos/json'
import { type Connection, connectionAtom } from './connection'

/** A query's newest answer, or a fresh empty object when it has to be fetched. */
export const latestAnswerAtom = atomFamily<{ value?: unknown }, string>({ key: 'latestAnswer', default: {} })

export const querySelectors = new Map<string, RecoilValueReadOnly<unknown>>()

/**
 * Turns a function over the chain into a family of selectors that refresh on new blocks and after transactions.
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
        const first = fetch({ ...connection, rpc: withAnswersAhead(connection.rpc) }, params)
        return connection.live.load(key, { fetch: () => fetch(connection, params), isFinal }, first)
      },
    })
    querySelectors.set(key, query)
    return query
  }
}
