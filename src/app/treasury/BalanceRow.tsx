import type { ReactNode } from 'react'
import type { Balance } from '../../core/treasury/queryTreasury'
import { Address } from '../../ui/Address'
import { Sentence } from '../../ui/Sentence'
import { TokenAmount } from '../../ui/TokenAmount'

export function BalanceRow({ token, amount, children }: Balance & { children?: ReactNode }) {
  return (
    <li className="row balance" data-token={token.denom}>
      <span className="grow">
        {amount === null ? (
          <span className="warning-text small">
            <Sentence id="treasury.silent" values={{ token: <Address address={token.denom} short bare /> }} />
          </span>
        ) : (
          <TokenAmount token={token} amount={amount} />
        )}
      </span>
      {children}
    </li>
  )
}
