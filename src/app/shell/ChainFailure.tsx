import { useEffect } from 'react'
import { useTranslation } from 'react-i18next'
import { useRecoilValue } from 'recoil'
import { NodeError } from '../../core/chain/errors'
import { errorMessage } from '../../core/cosmos/errorMessage'
import { connectionAtom, useConnectionState } from '../../state/connection'
import { useRefresh } from '../../state/useRefresh'
import { isMissingFile } from '../../ui/isMissingFile'
import { LoadFailure } from './LoadFailure'

/** How soon to retry if other calls get through. It is long, since such a failure tends to last. */
const RETRY_MS = 30_000

/**
 * Shown in place of a part of a page that could not be read from the chain. After an outage
 * it retries by itself.
 */
export function ChainFailure({ error, retry }: { error: unknown; retry(): void }) {
  const { t } = useTranslation()
  const { rpc } = useRecoilValue(connectionAtom)
  const { endpoint } = useConnectionState()
  const refresh = useRefresh()
  const tryAgain = () => void refresh().then(retry)

  useEffect(() => {
    if (!(error instanceof NodeError)) return
    const isAnswering = () => ['connected', 'lagging'].includes(rpc.connection().status)
    const again = () => void (isAnswering() && refresh().then(retry))
    if (!isAnswering()) return rpc.subscribe(again)
    const timer = setInterval(again, RETRY_MS)
    return () => clearInterval(timer)
  }, [error, rpc, refresh, retry])

  // JavaScript throws these errors when a field of an answer is absent or has the wrong type.
  const isMisread =
    [TypeError, SyntaxError, RangeError].some((type) => error instanceof type) && !isMissingFile(error)
  return isMisread ? (
    <LoadFailure error={t('node.unreadable', { endpoint })} detail={errorMessage(error)} onRetry={tryAgain} />
  ) : (
    <LoadFailure error={error} onRetry={tryAgain} />
  )
}
