import { useTranslation } from 'react-i18next'
import { durationText } from '../core/cosmos/durationText'
import type { DurationValue } from '../core/read/fieldValues'

export function DurationText({ duration }: { duration: DurationValue }) {
  const { t, i18n } = useTranslation()
  return durationText(t, i18n.language, duration)
}
