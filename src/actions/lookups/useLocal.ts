import type { RecoilValue } from 'recoil'
import { useRecoilValue } from 'recoil'
import type { ChainModule } from '../../core/chain/modules'
import { useOptional } from '../../state/useOptional'
import { useDisplay } from '../../ui/DisplayContext'
import { hasModuleSelector, stakingDenomSelector } from '../../state/chainModules'

/** False inside messages that run on another chain, about which this chain's node knows nothing. */
export function useIsThisChain(): boolean {
  return useDisplay().bech32Prefix !== ''
}

/** Optional state of this chain. Undefined for messages that run on another. */
export function useLocal<T>(selector: RecoilValue<T> | false): T | undefined {
  return useOptional((useIsThisChain() && selector) || undefined)
}

/** Whether the chain has this module. Always true for another chain, which cannot be asked. */
export function useHasModule(module: ChainModule): boolean {
  const hasIt = useLocal(hasModuleSelector(module))
  return !useIsThisChain() || hasIt === true
}

/** The denom to start a staking action with. It may suspend. */
export function useStakingDefaults(): { denom: string } {
  const denom = useRecoilValue(stakingDenomSelector())
  return { denom: useIsThisChain() ? (denom ?? '') : '' }
}
