import type { CosmosMsg } from '../core/cosmos/cosmosMsg'
import { chainQuery } from './chainQuery'

/** What sending these messages would cost the account. */
export const feeSelector = chainQuery(
  'fee',
  async (client, { address, messages }: { address: string; messages: CosmosMsg[] }) =>
    (await import('../core/chain/signing/previewFee')).previewFee(client, address, messages),
)
