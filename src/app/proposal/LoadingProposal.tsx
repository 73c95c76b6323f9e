import { Suspense } from 'react'
import { DaoActionsProvider } from '../../actions/senders/DaoActionsProvider'
import { ErrorBoundary } from '../../ui/ErrorBoundary'
import { Skeleton } from '../../ui/Skeleton'
import { useDao } from '../dao/useDao'

/**
 * A skeleton that meanwhile starts loading what the DAO's actions need. If that fails, the cards report it.
 */
export function LoadingProposal() {
  return (
    <>
      <Skeleton lines={6} />
      <ErrorBoundary fallback={() => null}>
        <Suspense>
          <DaoActionsProvider dao={useDao()}>{null}</DaoActionsProvider>
        </Suspense>
      </ErrorBoundary>
    </>
  )
}
