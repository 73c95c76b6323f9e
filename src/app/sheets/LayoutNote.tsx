import { useTranslation } from 'react-i18next'
import { SafeText } from '../../ui/SafeText'
import type { Layout } from './findLayout'
import { rowText } from './table'

/** Says which columns were read, and which rows were taken for something other than payments. */
export function LayoutNote({ layout: { above, header, columns } }: { layout: Layout }) {
  const { t } = useTranslation()
  const name = (index?: number) => {
    if (index === undefined) return t('payments.noColumn')
    const text = header?.cells[index]?.text
    return text ? `“${text}”` : t('payments.column', { number: index + 1 })
  }
  const names = {
    recipient: name(columns.recipient),
    amount: name(columns.amount),
    token: name(columns.token),
  }

  return (
    <div className="muted layout-note">
      {above.map((row) => (
        <p key={row.number}>
          <SafeText>{t('payments.aboveRow', { row: row.number, text: rowText(row) })}</SafeText>
        </p>
      ))}
      {header && (
        <p>
          <SafeText>{t('payments.headerRow', { row: header.number, text: rowText(header) })}</SafeText>
        </p>
      )}
      <p>
        <SafeText>{t('payments.columns', names)}</SafeText>
      </p>
    </div>
  )
}
