import type { CosmosMsg } from '../../core/cosmos/cosmosMsg'
import { type Payment, paymentsOf } from '../../core/read/payments'

/** What these messages pay out of their sender's balance, which neither a mint nor a nested payment does. */
export function transfersIn(msgs: CosmosMsg[]): Payment[] {
  return msgs.flatMap(paymentsOf).filter(({ kind, payer }) => kind === 'transfer' && !payer)
}
