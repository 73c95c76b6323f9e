import { useRef } from 'react'
import { type RecoilValue, useGetRecoilValueInfo_UNSTABLE, useRecoilCallback, useRecoilValue } from 'recoil'
import { latestAnswerAtom, querySelectors } from './chainQuery'
import { connectionAtom } from './connection'

/** Gives a function that fetches again all that is on screen, and resolves when the answers are in. */
export function useRefresh(): () => Promise<void> {
  const { live } = useRecoilValue(connectionAtom)
  // Recoil makes this function anew on each render, though it always reads the current store.
  const { current: infoOf } = useRef(useGetRecoilValueInfo_UNSTABLE())

  return useRecoilCallback(
    ({ set }) =>
      () => {
        const hasReader = (node: RecoilValue<unknown>) => [...infoOf(node).subscribers.components].length > 0
        return live.refresh({
          isOnScreen(key) {
            const node = querySelectors.get(key)
            return node !== undefined && [node, ...infoOf(node).subscribers.nodes].some(hasReader)
          },
          publish: (key, value) => set(latestAnswerAtom(key), { value }),
          forget: (key) => set(latestAnswerAtom(key), {}),
        })
      },
    [live, infoOf],
  )
}
