import { RefreshCw } from 'lucide-react'
import { useTranslation } from 'react-i18next'
import type { Reading } from '../../state/chainReading'

/** Reloads these readings, for changes that the page does not notice by itself. */
export function RefreshButton({ readings }: { readings: Pick<Reading<unknown>, 'isBusy' | 'reload'>[] }) {
  const { t } = useTranslation()
  const idle = readings.filter(({ isBusy }) => !isBusy)
  return (
    <button
      type="button"
      className="link"
      aria-disabled={idle.length === 0}
      onClick={() => idle.forEach(({ reload }) => reload())}
    >
      <RefreshCw />
      {t('controls.refresh')}
    </button>
  )
}
