import type { Shortfall } from '../../core/chain/signing/outcome'
import { Notice } from '../../ui/Notice'
import { Sentence } from '../../ui/Sentence'
import { TokenAmount } from '../../ui/TokenAmount'

export function ShortfallNotice({ shortfall: { fee, short } }: { shortfall: Shortfall }) {
  const token = { type: 'native', denom: fee.denom } as const
  return (
    <Notice tone="danger" code="cannotPayFee">
      <Sentence
        id="transaction.shortfall"
        values={{
          fee: <TokenAmount token={token} amount={fee.amount} />,
          short: <TokenAmount token={token} amount={short} repeated />,
        }}
      />
    </Notice>
  )
}
