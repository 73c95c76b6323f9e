import { type ReactNode } from 'react'
import { DisplayProvider } from '../../actions/senders/DisplayProvider'
import { WalletActionsProvider } from '../../actions/senders/WalletActionsProvider'
import { feeFor } from '../../core/chain/gasPrice'
import { queryGasPrice } from '../../core/chain/queryGasPrice'
import { chainQuery } from '../../state/chainQuery'
import { holdingsSelector } from '../../state/tokens'
import { useOptional } from '../../state/useOptional'
import { accountCw20sSelector } from './accountCw20s'

/** The gas is known only once the actions are. This covers a payment or a delegation, and most calls. */
const RESERVED_GAS = 500_000

const feeReserveSelector = chainQuery(
  'feeReserve',
  async (client) => feeFor(RESERVED_GAS, await queryGasPrice(client)),
  { isFinal: () => true },
)

/** Actions and balances with an account as the sender. `address` is empty while none is connected. */
export function WalletScope({ address, children }: { address: string; children: ReactNode }) {
  const cw20s = useOptional(address ? accountCw20sSelector(address) : undefined) ?? []
  const feeReserve = useOptional(feeReserveSelector())?.[0]
  return (
    <DisplayProvider
      holdings={address ? holdingsSelector({ address, cw20s }) : undefined}
      feeReserve={feeReserve}
    >
      <WalletActionsProvider address={address}>{children}</WalletActionsProvider>
    </DisplayProvider>
  )
}
