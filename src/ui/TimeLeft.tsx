import { useTranslation } from 'react-i18next'
import { SECONDS_IN } from '../core/cosmos/durationText'
import { type Block, type Expiration, nanosToMillis } from '../core/cosmos/expiration'
import { DurationText } from './DurationText'
import { Sentence } from './Sentence'

/**
 * How long is left, in its largest unit and rounded down. Nothing for a deadline that never
 * comes, or has gone.
 */
export function TimeLeft({ until, block }: { until: Expiration; block?: Block }) {
  const { t } = useTranslation()
  const say = (unit: 'time' | 'height', count: number) => (
    <Sentence id="rows.left" values={{ time: <DurationText duration={{ unit, count: String(count) }} /> }} />
  )
  if ('at_height' in until)
    return block && until.at_height > block.height && say('height', until.at_height - block.height)
  if (!('at_time' in until)) return null
  const seconds = (nanosToMillis(until.at_time) - Date.now()) / 1000
  if (seconds <= 0) return null
  const size =
    Object.values(SECONDS_IN)
      .map(Number)
      .find((one) => seconds >= one) ?? 1
  return size === 1 ? t('rows.underAMinute') : say('time', Math.floor(seconds / size) * size)
}
