import { useTranslation } from 'react-i18next'
import { Link } from 'react-router'
import type { Dao } from '../../core/daos/types'
import { comparePayments } from '../../core/history/comparePayments'
import type { PaymentDifference } from '../../core/history/pastPayments'
import { type Payment, paymentsIn } from '../../core/read/payments'
import type { Review } from '../../core/review/Review'
import { useChain } from '../../state/connection'
import { chainReading, useReading } from '../../state/chainReading'
import { Address } from '../../ui/Address'
import { Fact } from '../../ui/Fact'
import { Sentence } from '../../ui/Sentence'
import { TokenAmount } from '../../ui/TokenAmount'
import { paths } from '../paths'
import { LoadFailure } from '../shell/LoadFailure'
import { Lines } from './Lines'

const comparisonReading = chainReading(
  'paymentHistory',
  ({ rpc }, { dao, payments }: { dao: Dao; payments: Payment[] }) => comparePayments(rpc, dao, payments),
)

/**
 * How a DAO's payments compare with those that it has made. These are facts to weigh, and no
 * part of the verdict.
 */
export default function PaymentHistory({ review: { dao, tree } }: { review: Review }) {
  const payments = paymentsIn(tree)
  return dao && payments.length > 0 && <Notes dao={dao} payments={payments} />
}

function Notes({ dao, payments }: { dao: Dao; payments: Payment[] }) {
  const { t } = useTranslation()
  const { chainId } = useChain()
  const { value, failure, reload } = useReading(comparisonReading({ dao, payments }))
  if (failure)
    return (
      <Fact label={t('history.title')}>
        <LoadFailure error={failure.error} onRetry={reload} />
      </Fact>
    )
  if (!value) return null

  const { similar, first, notLately } = value
  const strangers = [
    ...first.map((to) => ({ to, note: 'first' })),
    ...notLately.map((to) => ({ to, note: 'notLately' })),
  ]
  const compared = similar && (
    <Sentence
      id="history.against"
      values={{
        proposal: <Link to={paths.proposal(chainId, dao.address, similar.name)}>{similar.name}</Link>,
      }}
    />
  )
  return (
    <>
      <Lines label={t('history.title')} items={strangers}>
        {({ to, note }) => (
          <span data-history={note}>
            <Sentence id={`history.${note}`} values={{ to: <Address address={to} short /> }} />
          </span>
        )}
      </Lines>
      {similar?.differences.length === 0 && <Fact label={compared}>{t('history.same')}</Fact>}
      <Lines label={compared} items={similar?.differences ?? []}>
        {(difference) => <DifferenceLine {...difference} />}
      </Lines>
    </>
  )
}

function DifferenceLine({ to, token, before, now }: PaymentDifference) {
  const kind = before === undefined ? 'added' : now === undefined ? 'dropped' : 'changed'
  const amount = (value = '0') => <TokenAmount token={token} amount={value} repeated />
  return (
    <span data-history={kind}>
      <Sentence
        id={`history.${kind}`}
        values={{ to: <Address address={to} short />, before: amount(before), now: amount(now) }}
      />
    </span>
  )
}
