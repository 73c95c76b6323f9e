import { type ReactNode, Suspense } from 'react'
import { useRefresh } from '../../state/useRefresh'
import { ErrorBoundary } from '../../ui/ErrorBoundary'
import { Skeleton } from '../../ui/Skeleton'
import { FailedPage } from './FailedPage'
import { LoadFailure } from './LoadFailure'

type Props = { lines?: number; isPage?: boolean; children: ReactNode }

/** Lets one part of a page wait for the chain, or fail, without the rest. */
export function Boundary({ lines, isPage, children }: Props) {
  const refresh = useRefresh()
  return (
    <ErrorBoundary
      fallback={(error, retry) => {
        const failure = <LoadFailure error={error} onRetry={() => void refresh().then(retry)} />
        return isPage ? <FailedPage>{failure}</FailedPage> : failure
      }}
    >
      <Suspense fallback={<Skeleton lines={lines} />}>{children}</Suspense>
    </ErrorBoundary>
  )
}

/** The same for a part that waits only for its script, and has no chain to ask again. */
export function ScriptBoundary({ children }: { children: ReactNode }) {
  return (
    <ErrorBoundary fallback={(error, retry) => <LoadFailure error={error} onRetry={retry} />}>
      <Suspense fallback={<Skeleton />}>{children}</Suspense>
    </ErrorBoundary>
  )
}
