import { useCallback } from 'react'
import { type RecoilValue, useRecoilValue } from 'recoil'
import { registered } from './chainQuery'
import { connectionAtom } from './connection'
import type { QueryState } from './QueryCache'

/**
 * Gives a function that fetches again every light query on screen. It gives false if an old
 * answer had to stay.
 */
export function useRefresh(): () => Promise<boolean> {
  const { cache } = useRecoilValue(connectionAtom)
  return useCallback(() => cache.refresh(), [cache])
}

/**
 * Gives a function that asks the node now for a selector of `chainQuery` or `chainReading`.
 * The page shows it too.
 */
export function useAskAgain() {
  const connection = useRecoilValue(connectionAtom)
  return useCallback(
    <T>({ key }: RecoilValue<T | QueryState<T>>) => {
      const query = registered.get(key)?.queryFor(connection)
      if (!query) throw new Error(`The selector ${key} is not a query of the chain`)
      return connection.cache.ask(query) as Promise<QueryState<T>>
    },
    [connection],
  )
}

/** Gives a function that resolves with a query's answer as of now, and rejects where the node has none. */
export function useFresh() {
  const askAgain = useAskAgain()
  return useCallback(
    async <T>(selector: RecoilValue<T>): Promise<T> => {
      const { value, failure } = await askAgain<T>(selector)
      if (failure) throw failure.error
      return value as T
    },
    [askAgain],
  )
}
