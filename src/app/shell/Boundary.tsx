import { type ReactNode, Suspense } from 'react'
import { ErrorBoundary } from '../../ui/ErrorBoundary'
import { Skeleton } from '../../ui/Skeleton'
import { ChainFailure } from './ChainFailure'
import { FailedPage } from './FailedPage'
import { LoadFailure } from './LoadFailure'

type Props = { lines?: number; isPage?: boolean; children: ReactNode }

/** Lets one part of a page wait for the chain, or fail, without the rest. */
export function Boundary({ lines, isPage, children }: Props) {
  return (
    <ErrorBoundary
      fallback={(error, retry) => {
        const failure = <ChainFailure error={error} retry={retry} />
        return isPage ? <FailedPage>{failure}</FailedPage> : failure
      }}
    >
      <Suspense fallback={<Skeleton lines={lines} />}>{children}</Suspense>
    </ErrorBoundary>
  )
}

/** Like `Boundary`, for a part that waits only for its script and not for the chain. */
export function ScriptBoundary({ children }: { children: ReactNode }) {
  return (
    <ErrorBoundary fallback={(error, retry) => <LoadFailure error={error} onRetry={retry} />}>
      <Suspense fallback={<Skeleton />}>{children}</Suspense>
    </ErrorBoundary>
  )
}
