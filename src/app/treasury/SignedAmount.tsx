import type { TokenRef } from '../../core/cosmos/token'
import { TokenAmount } from '../../ui/TokenAmount'

export function SignedAmount({
  token,
  amount,
  repeated,
}: {
  token: TokenRef
  amount: bigint
  repeated?: boolean
}) {
  return (
    <span data-direction={amount < 0n ? 'out' : 'in'}>
      {amount < 0n ? '−' : '+'}
      <TokenAmount token={token} amount={String(amount < 0n ? -amount : amount)} repeated={repeated} />
    </span>
  )
}
