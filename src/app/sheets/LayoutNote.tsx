import { useTranslation } from 'react-i18next'
import type { Answers, TableReading } from '../../core/formats/sheets/Reading'
import { rowText } from '../../core/formats/sheets/table'
import { SafeText } from '../../ui/SafeText'

export type Answering = { answers: Answers; onAnswer(answers: Answers): void }

/** Says which rows were taken for something other than payments. */
export function LayoutNote({
  reading: { above, header, layout },
  answers,
  onAnswer,
}: Answering & { reading: TableReading }) {
  const { t } = useTranslation()
  const toggle = (hasHeader: boolean, label: string) => (
    <button type="button" className="link" onClick={() => onAnswer({ ...answers, hasHeader })}>
      {label}
    </button>
  )

  return (
    <div className="muted layout-note">
      {above.map((row) => (
        <p key={row.number}>
          <SafeText>{t('payments.aboveRow', { row: row.number, text: rowText(row) })}</SafeText>
        </p>
      ))}
      {header && header.number > 0 && (
        <p>
          <SafeText>{t('payments.headerRow', { row: header.number, text: rowText(header) })}</SafeText>{' '}
          {layout && toggle(false, t('payments.notHeader'))}
        </p>
      )}
      {answers.hasHeader === false && <p>{toggle(true, t('payments.isHeader'))}</p>}
      {!layout && <p>{t('payments.bulk')}</p>}
    </div>
  )
}
