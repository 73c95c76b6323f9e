import { throughWhitelist, whitelistAdminsSelector } from '../../state/daos/whitelist'
import type { CosmosMsg } from '../../core/cosmos/cosmosMsg'
import { useOptional } from '../../state/useOptional'
import { useAccount } from '../../state/useWallets'

/**
 * How the connected account sends a message as `holder`, such as a vetoer: as it is, or through the cw1
 * whitelist that holds the role. Undefined where it cannot.
 */
export function useRole(holder: string | undefined): ((msg: CosmosMsg) => CosmosMsg) | undefined {
  const address = useAccount()?.address
  const admins = useOptional(
    holder && address && holder !== address ? whitelistAdminsSelector(holder) : undefined,
  )
  if (!holder || !address) return undefined
  if (holder === address) return (msg) => msg
  return admins?.includes(address) ? (msg) => throughWhitelist(holder, msg) : undefined
}
