import { useTranslation } from 'react-i18next'
import { COLUMN_ROLES, type ColumnRole, type TableReading } from '../../core/formats/sheets/Reading'
import { SafeText } from '../../ui/SafeText'
import { Choice } from './Choice'
import type { Answering } from './LayoutNote'
import { useColumnName } from './useColumnName'

const NONE = 'none'

/** Shows which column is what, and lets the author say otherwise. */
export function ColumnChoices({ reading, answers, onAnswer }: Answering & { reading: TableReading }) {
  const { t } = useTranslation()
  const nameOf = useColumnName(reading.header)
  const { layout, question } = reading
  if (!layout) return null
  const options = Array.from({ length: layout.count }, (_, index): [string, string] => [
    String(index),
    nameOf(index),
  ])

  function choose(role: ColumnRole, value: string) {
    const others = Object.entries(answers.columns ?? {}).filter(([, index]) => String(index) !== value)
    onAnswer({
      ...answers,
      columns: { ...Object.fromEntries(others), [role]: value === NONE ? null : Number(value) },
    })
  }

  return (
    <div className="stack tight">
      <div className="column-choices">
        {COLUMN_ROLES.map((role) => {
          const isNeeded = role === 'recipient' || role === 'amount'
          const unset = isNeeded || question?.role === role ? undefined : NONE
          return (
            <Choice
              key={role}
              label={t(`payments.role.${role}`)}
              options={isNeeded ? options : [[NONE, t('payments.noColumn')], ...options]}
              value={layout.columns[role]?.toString() ?? unset}
              onChange={(value) => choose(role, value)}
            />
          )
        })}
      </div>
      {!question && layout.unused.length > 0 && (
        <p className="muted layout-note">
          <SafeText>{t('payments.unused', { columns: layout.unused.map(nameOf).join(', ') })}</SafeText>
        </p>
      )}
    </div>
  )
}
