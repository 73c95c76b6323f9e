import { useTranslation } from 'react-i18next'
import type { Row } from '../../core/formats/sheets/table'

/** A column goes by its header, or else by its number. */
export function useColumnName(header?: Row): (index: number) => string {
  const { t } = useTranslation()
  return (index) => header?.cells[index]?.text || t('payments.column', { number: index + 1 })
}
