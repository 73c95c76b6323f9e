import type { Rpc } from '../../chain/rpc/createRpc'
import { queryContractSmart } from '../../chain/wasm'
import type { Duration, Expiration } from '../../cosmos/expiration'
import type { TokenPosition } from './types'

/** Query at a future height, since a snapshot at the latest height leaves out that block's own changes. */
export const AFTER_EVERY_BLOCK = Number.MAX_SAFE_INTEGER

type Claims = { claims: { amount: string; release_at: Expiration }[] }

/** The waiting period and an account's claims, which cw20 and native staking answer alike. */
export async function queryUnstaking(
  rpc: Rpc,
  contract: string,
  address: string,
): Promise<Pick<TokenPosition, 'unstakingPeriod' | 'claims'>> {
  const [config, { claims }] = await Promise.all([
    queryContractSmart<{ unstaking_duration?: Duration | null }>(rpc, contract, { get_config: {} }),
    queryContractSmart<Claims>(rpc, contract, { claims: { address } }),
  ])
  return {
    unstakingPeriod: config.unstaking_duration ?? undefined,
    claims: claims.map(({ amount, release_at: releaseAt }) => ({ amount, releaseAt })),
  }
}
