import { type ReactNode, Suspense } from 'react'
import { ErrorBoundary } from '../../ui/ErrorBoundary'
import { FailedPage } from './FailedPage'
import { LoadFailure } from './LoadFailure'
import { Shell } from './Shell'

/** Waits for the script of a page that brings its own frame. */
export function LazyPage({ children }: { children: ReactNode }) {
  return (
    <ErrorBoundary
      fallback={(error, retry) => (
        <Shell>
          <FailedPage>
            <LoadFailure error={error} onRetry={retry} />
          </FailedPage>
        </Shell>
      )}
    >
      <Suspense>{children}</Suspense>
    </ErrorBoundary>
  )
}
