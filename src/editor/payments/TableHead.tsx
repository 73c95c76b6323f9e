import { useTranslation } from 'react-i18next'
import { MoneyEmoji } from '../../ui/icons'
import './payments.css'

/**
 * Stands above a run of payments. Each box keeps its own label, so the column names are for the eye alone.
 */
export function TableHead({ count }: { count: number }) {
  const { t } = useTranslation()
  return (
    <div className="table-head">
      <h3>
        <MoneyEmoji /> {t('editor.table.title', { count })}
      </h3>
      <div className="table-columns" aria-hidden="true">
        <span />
        <span>{t('editor.table.name')}</span>
        <span>{t('actions.spend.to')}</span>
        <span>{t('actions.spend.denom')}</span>
        <span>{t('editor.table.amount')}</span>
      </div>
    </div>
  )
}
