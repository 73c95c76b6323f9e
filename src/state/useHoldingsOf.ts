import { constSelector, type RecoilValue, useRecoilValueLoadable } from 'recoil'
import type { Holding } from '../core/cosmos/token'

const nothing = constSelector<Holding[]>([])

/** Undefined while loading, and null where the node cannot say. Without a sender there is no selector, and nothing held. */
export function useHoldingsOf(selector: RecoilValue<Holding[]> | undefined): Holding[] | null | undefined {
  const held = useRecoilValueLoadable(selector ?? nothing)
  return held.state === 'hasError' ? null : held.valueMaybe()
}
