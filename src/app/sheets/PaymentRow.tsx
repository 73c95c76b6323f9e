import { useTranslation } from 'react-i18next'
import type { ReadRow, TableReading } from '../../core/formats/sheets/Reading'
import { filledWidth, type CellEdits, rowText } from '../../core/formats/sheets/table'
import { Address } from '../../ui/Address'
import { SafeText } from '../../ui/SafeText'
import { TokenAmount } from '../../ui/TokenAmount'
import { describeRemark } from '../files/describeRefusal'
import { useColumnName } from './useColumnName'

type Props = {
  read: ReadRow
  reading: TableReading
  typed?: CellEdits[number]
  onType(typed: CellEdits[number]): void
}

/** One row as it was read, with its cells as boxes where it has an error or the author asks for them. */
export function PaymentRow({ read, reading: { header, layout }, typed, onType }: Props) {
  const { t } = useTranslation()
  const nameOf = useColumnName(header)
  const { row, msgs, payment, name, memo, faults, warnings } = read
  const isOpen = typed !== undefined || faults.some(({ asks }) => !asks)
  const count = Math.max(layout?.count ?? 0, header ? filledWidth(header) : 0, filledWidth(row))

  return (
    <li className="row payment-row">
      <span className="muted">{t('payments.row', { row: row.number })}</span>
      <span className="grow">
        {name && (
          <strong>
            <SafeText>{name}</SafeText>{' '}
          </strong>
        )}
        {payment ? <Address address={payment.to} /> : <SafeText>{rowText(row)}</SafeText>}
      </span>
      {payment && <TokenAmount token={payment.token} amount={payment.amount} />}
      {!isOpen && (
        <button
          type="button"
          className="link"
          aria-label={t('payments.mendRow', { row: row.number })}
          onClick={() => onType({})}
        >
          {t('payments.mend')}
        </button>
      )}
      {memo && (
        <span className="full-row muted">
          <SafeText>{memo}</SafeText>
        </span>
      )}
      {[...faults, ...warnings].map((remark) => (
        <span key={remark.key} className={`full-row ${msgs ? 'warning-text' : 'input-error'}`}>
          <SafeText>{describeRemark(remark, t)}</SafeText>
        </span>
      ))}
      {isOpen && (
        <div className="full-row row-cells">
          {Array.from({ length: count }, (_, column) => (
            <input
              key={column}
              type="text"
              className={column === layout?.columns.recipient ? 'mono wide' : undefined}
              spellCheck={false}
              aria-label={t('payments.cell', { row: row.number, column: nameOf(column) })}
              placeholder={nameOf(column)}
              value={typed?.[column] ?? row.cells[column]?.text ?? ''}
              onChange={({ target }) => onType({ ...typed, [column]: target.value })}
              // Enter would otherwise submit the proposal's form.
              onKeyDown={(event) => event.key === 'Enter' && event.preventDefault()}
            />
          ))}
        </div>
      )}
    </li>
  )
}
