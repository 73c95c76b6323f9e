import { useEffect, useMemo } from 'react'
import { constSelector, type RecoilValueReadOnly, useRecoilValue } from 'recoil'
import type { Client } from '../core/chain/client'
import { stringifyJson } from '../core/cosmos/json'
import type { Cache } from '../core/history/Cache'
import { querySelector, registered } from './chainQuery'
import { connectionAtom } from './connection'
import { browserCache } from './history/browserCache'
import type { Query, QueryState, QueryRun } from './QueryCache'

export type ReadingTools = Client & Pick<QueryRun<unknown>, 'isAsked' | 'signal'> & { cache: Cache }

export type Reading<T> = QueryState<T> & { reload(): void }

type Options<T, Params> = Pick<Query<T>, 'isFinal' | 'isIncomplete' | 'isForgotten'> & {
  /** Tells parameters apart where they are not plain data. */
  keyOf?(params: Params): string
}

/**
 * Like `chainQuery`, for what takes many calls, such as a ledger or a review. It runs on each visit and
 * whenever the chain moves, and is never polled. Its selectors never suspend: read them with `useReading`.
 */
export function chainReading<T, Params>(
  name: string,
  read: (tools: ReadingTools, params: Params, report: QueryRun<T>['report'], earlier?: T) => Promise<T>,
  { keyOf = stringifyJson, ...options }: Options<T, Params> = {},
): (params: Params) => RecoilValueReadOnly<QueryState<T>> {
  return (params) =>
    querySelector<T, QueryState<T>>(
      `${name}/${keyOf(params)}`,
      ({ chain, findChain }) => ({
        ...options,
        isHeavy: true,
        fetch: ({ report, earlier, ...run }) =>
          read({ ...run, chain, findChain, cache: browserCache(chain) }, params, report, earlier),
      }),
      ({ state }) => state,
    )
}

const nothing = constSelector({ isBusy: false })

/** A reading's progress. The reading stops when its last reader leaves. */
export function useReading<T>(selector: RecoilValueReadOnly<QueryState<T>> | undefined): Reading<T> {
  const connection = useRecoilValue(connectionAtom)
  const state = useRecoilValue<QueryState<T>>(selector ?? nothing)
  const key = selector?.key ?? ''
  // Release after a pause, since another reader may take over in the same commit.
  useEffect(() => () => void setTimeout(() => connection.cache.release(key)), [connection, key])

  return useMemo(() => {
    function reload() {
      const query = registered.get(key)?.queryFor(connection)
      if (query) void connection.cache.ask(query, 'asked')
    }
    return { ...state, reload }
  }, [state, connection, key])
}
