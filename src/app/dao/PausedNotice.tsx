import { Notice } from '../../ui/Notice'
import { Sentence } from '../../ui/Sentence'
import { ExpirationText } from '../../ui/Time'
import { useDao } from './useDao'

export function PausedNotice() {
  const { pausedUntil } = useDao()
  if (!pausedUntil) return null
  return (
    <Notice tone="warning" code="daoPaused">
      <Sentence id="dao.paused" values={{ until: <ExpirationText expiration={pausedUntil} /> }} />
    </Notice>
  )
}
