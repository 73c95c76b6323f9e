import { useTranslation } from 'react-i18next'
import { type Expiration, nanosToMillis } from '../core/cosmos/expiration'

/** `millis` counts from the Unix epoch. */
export function Time({ millis }: { millis: number }) {
  const { i18n } = useTranslation()
  const date = new Date(millis)
  return (
    <time dateTime={date.toISOString()} title={date.toISOString()}>
      {date.toLocaleString(i18n.language, { dateStyle: 'medium', timeStyle: 'short' })}
    </time>
  )
}

export function ExpirationText({ expiration }: { expiration: Expiration }) {
  const { t } = useTranslation()
  if ('at_time' in expiration) return <Time millis={nanosToMillis(expiration.at_time)} />
  return 'at_height' in expiration
    ? t('ui.atBlock', { height: expiration.at_height.toString() })
    : t('ui.never')
}
