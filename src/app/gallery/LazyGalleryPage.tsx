import { lazy, Suspense } from 'react'
import { ErrorBoundary } from '../../ui/ErrorBoundary'
import { FailedPage } from '../shell/FailedPage'
import { LoadFailure } from '../shell/LoadFailure'
import { Shell } from '../shell/Shell'

const GalleryPage = lazy(() => import('./GalleryPage'))

export function LazyGalleryPage() {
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
      <Suspense>
        <GalleryPage />
      </Suspense>
    </ErrorBoundary>
  )
}
