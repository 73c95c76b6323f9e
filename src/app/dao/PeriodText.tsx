import { useTranslation } from 'react-i18next'
import type { Duration } from '../../cosmos/expiration'

const UNITS = [
  ['day', 86_400],
  ['hour', 3600],
  ['minute', 60],
] as const

/** A period in the largest unit that states it exactly. */
export function PeriodText({ period }: { period: Duration }) {
  const { t, i18n } = useTranslation()
  if ('height' in period) return t('dao.blocks', { count: Number(period.height) })
  const seconds = Number(period.time)
  const [unit, size] = UNITS.find(([, size]) => seconds % size === 0) ?? ['second', 1]
  return (seconds / size).toLocaleString(i18n.language, { style: 'unit', unit, unitDisplay: 'long' })
}
