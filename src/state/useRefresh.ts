import { useCallback, useMemo, useRef } from 'react'
import { type RecoilValue, useGetRecoilValueInfo_UNSTABLE, useRecoilCallback, useRecoilValue } from 'recoil'
import { latestAnswerAtom, querySelectors } from './chainQuery'
import { connectionAtom } from './connection'
import type { QueryStore } from './LiveQueries'

/** Gives a function that fetches again all that is on screen, and resolves when the answers are in. */
export function useRefresh(): () => Promise<void> {
  const { live } = useRecoilValue(connectionAtom)
  const store = useQueryStore()
  return useCallback(() => live.refresh(store), [live, store])
}

export function useQueryStore(): QueryStore {
  // Recoil makes this function anew on each render, though it always reads the current store.
  const { current: infoOf } = useRef(useGetRecoilValueInfo_UNSTABLE())
  const put = useRecoilCallback(
    ({ set }) =>
      (key: string, answer: { value?: unknown }) =>
        set(latestAnswerAtom(key), answer),
    [],
  )

  return useMemo(() => {
    const hasReader = (node: RecoilValue<unknown>) => [...infoOf(node).subscribers.components].length > 0
    return {
      isOnScreen(key) {
        const node = querySelectors.get(key)
        return node !== undefined && [node, ...infoOf(node).subscribers.nodes].some(hasReader)
      },
      publish: (key, value) => put(key, { value }),
      forget: (key) => put(key, {}),
    }
  }, [infoOf, put])
}
