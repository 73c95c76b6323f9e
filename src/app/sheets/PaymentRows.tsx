import { useState } from 'react'
import { useTranslation } from 'react-i18next'
import type { ReadRow, TableReading } from '../../core/formats/sheets/Reading'
import type { CellEdits } from '../../core/formats/sheets/table'
import { PaymentRow } from './PaymentRow'

const ROWS_A_PAGE = 25

/**
 * `unmended` has the rows as they came. They set the order, so that a row stays in place while it is mended.
 */
type Props = { reading: TableReading; unmended: ReadRow[]; mends?: CellEdits; onMend(mends: CellEdits): void }

/** The rows as they were read: errors first, then warnings, so that neither hides far down a long list. */
export function PaymentRows({ reading, unmended, mends = {}, onMend }: Props) {
  const { t } = useTranslation()
  const [shown, setShown] = useState(ROWS_A_PAGE)
  const { rows } = reading
  const ranks = new Map(unmended.map((read) => [read.row.number, rankOf(read)]))
  const placeOf = (read: ReadRow) => (mends[read.row.number] && ranks.get(read.row.number)) ?? rankOf(read)
  const count = (rank: number) => rows.filter((read) => rankOf(read) === rank).length

  return (
    <div>
      <p role="status">
        <strong>{t('payments.summary', { rows: rows.length, errors: count(0), warnings: count(1) })}</strong>
      </p>
      <ul className="rows" aria-label={t('payments.rows')}>
        {rows
          .toSorted((a, b) => placeOf(a) - placeOf(b))
          .slice(0, shown)
          .map((read) => (
            <PaymentRow
              key={read.row.number}
              {...{ read, reading }}
              typed={mends[read.row.number]}
              onType={(typed) => onMend({ ...mends, [read.row.number]: typed })}
            />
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

function rankOf({ msgs, warnings }: ReadRow): number {
  return msgs ? (warnings.length > 0 ? 1 : 2) : 0
}
