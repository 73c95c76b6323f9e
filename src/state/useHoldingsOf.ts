import { constSelector, type RecoilValue, useRecoilValueLoadable } from 'recoil'
import type { Holding } from '../core/cosmos/token'

const nothing = constSelector<Holding[]>([])

/**
 * The sender's holdings. Undefined while loading, null if the node cannot say, and empty if
 * there is no selector.
 */
export function useHoldingsOf(selector: RecoilValue<Holding[]> | undefined): Holding[] | null | undefined {
  const held = useRecoilValueLoadable(selector ?? nothing)
  return held.state === 'hasError' ? null : held.valueMaybe()
}
