import { useState } from 'react'
import { useTranslation } from 'react-i18next'
import { Address } from '../../ui/Address'
import { SafeText } from '../../ui/SafeText'
import { TokenAmount } from '../../ui/TokenAmount'
import type { PaymentRow } from './readPayments'
import { rowText } from './table'

const ROWS_A_PAGE = 25

/** The rows as they were read: errors first, then warnings, so that neither hides far down a long list. */
export function PaymentRows({ rows }: { rows: PaymentRow[] }) {
  const { t } = useTranslation()
  const [shown, setShown] = useState(ROWS_A_PAGE)
  const faulty = rows.filter(({ payment }) => !payment)
  const warned = rows.filter(({ warnings }) => warnings.length > 0)
  const ordered = [...new Set([...faulty, ...warned, ...rows])]

  return (
    <div>
      <p role="status">
        <strong>
          {t('payments.summary', { rows: rows.length, errors: faulty.length, warnings: warned.length })}
        </strong>
      </p>
      <ul className="rows" aria-label={t('payments.rows')}>
        {ordered.slice(0, shown).map((row) => (
          <Line key={row.row.number} {...row} />
        ))}
      </ul>
      {rows.length > shown && (
        <button type="button" className="link" onClick={() => setShown(shown * 4)}>
          {t('payments.more', { count: rows.length - shown })}
        </button>
      )}
    </div>
  )
}

function Line({ row, payment, faults, warnings }: PaymentRow) {
  const { t } = useTranslation()
  return (
    <li className="row payment-row">
      <span className="muted">{t('payments.row', { row: row.number })}</span>
      <span className="grow">
        {payment ? <Address address={payment.recipient} /> : <SafeText>{rowText(row)}</SafeText>}
      </span>
      {payment && <TokenAmount token={payment.token} amount={payment.amount} />}
      {[...faults, ...warnings].map(({ key, values }) => (
        <span key={key} className={`full-row ${payment ? 'warning-text' : 'input-error'}`}>
          <SafeText>{t(key, values ?? {})}</SafeText>
        </span>
      ))}
    </li>
  )
}
