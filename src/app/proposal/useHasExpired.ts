import { type Expiration, isExpired } from '../../core/cosmos/expiration'
import { latestBlockSelector } from '../../state/blocks'
import { useOptional } from '../../state/useOptional'

/** Whether the expiration has passed by the chain's clock. Undefined until the latest block is known. */
export function useHasExpired(expiration: Expiration): boolean | undefined {
  const block = useOptional(latestBlockSelector())
  return block && isExpired(expiration, block)
}
