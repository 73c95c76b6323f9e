import { Skeleton } from '../../ui/Skeleton'
import { LoadFailure } from '../shell/LoadFailure'

/** Stands in for a shipped chain until its settings have arrived. */
export function LoadingChain({ error }: { error: string | undefined }) {
  if (error === undefined) return <Skeleton />
  // Retry by reloading, since a browser remembers a failed import until then.
  return <LoadFailure error={error} onRetry={() => location.reload()} />
}
