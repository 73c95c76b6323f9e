import { useTranslation } from 'react-i18next'
import { sameToken, tokenKey } from '../../core/cosmos/token'
import { type Payment, totalsByToken } from '../../core/read/payments'
import { useDisplay } from '../../ui/DisplayContext'
import { Notice } from '../../ui/Notice'
import { Sentence } from '../../ui/Sentence'
import { TokenAmount } from '../../ui/TokenAmount'
import './payments.css'

/** What the payments come to in each token, against what the sender holds. */
export function Totals({ payments, isTreasury = false }: { payments: Payment[]; isTreasury?: boolean }) {
  const { t } = useTranslation()
  const holdings = useDisplay().useHoldings()
  if (payments.length === 0) return null

  return (
    <ul className="rows" aria-label={t('payments.totals')}>
      {totalsByToken(payments).map(({ token, amount }) => {
        // Every native balance is known, but only those of listed cw20s.
        const unlisted = holdings && token.type === 'native' ? '0' : undefined
        const held = holdings?.find((holding) => sameToken(holding.token, token))?.amount ?? unlisted
        const show = (value: bigint | string) => <TokenAmount token={token} amount={value.toString()} />
        return (
          <li key={tokenKey(token)} className="stack tight payment-total">
            <p>
              <Sentence
                id={
                  held === undefined
                    ? 'payments.total'
                    : isTreasury
                      ? 'payments.totalOfHeld'
                      : 'payments.totalOfBalance'
                }
                values={{ total: show(amount), held: held && show(held) }}
              />
            </p>
            {held !== undefined && BigInt(amount) > BigInt(held) && (
              <Notice tone="warning" code={isTreasury ? 'overTreasury' : undefined}>
                <Sentence
                  id={isTreasury ? 'payments.short' : 'payments.balanceShort'}
                  values={{ amount: show(BigInt(amount) - BigInt(held)) }}
                />
              </Notice>
            )}
          </li>
        )
      })}
    </ul>
  )
}
