import { tokenKey } from '../../core/cosmos/token'
import type { TokenAmount as Amount } from '../../core/ours/Ours'
import { LongList } from '../../ui/LongList'
import { TokenAmount } from '../../ui/TokenAmount'

const STEP = 6

/** Amounts, one a line. Anyone can send a contract any number of tokens. */
export function AmountList({ amounts }: { amounts: Amount[] }) {
  return (
    <div className="amount-list">
      <LongList items={amounts} step={STEP}>
        {(held) => (
          <li key={tokenKey(held.token)}>
            <TokenAmount {...held} />
          </li>
        )}
      </LongList>
    </div>
  )
}
