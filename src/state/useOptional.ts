import { constSelector, type RecoilValue, useRecoilValueLoadable } from 'recoil'

const nothing = constSelector(undefined)

/**
 * For details that a page can do without: undefined while loading, on failure, or when there is no selector.
 */
export function useOptional<T>(selector: RecoilValue<T> | undefined): T | undefined {
  return useRecoilValueLoadable<T | undefined>(selector ?? nothing).valueMaybe()
}
