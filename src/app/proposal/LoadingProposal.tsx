import { Suspense } from 'react'
import { DaoActionsProvider } from '../../actions/senders/DaoActionsProvider'
import { ErrorBoundary } from '../../ui/ErrorBoundary'
import { Skeleton } from '../../ui/Skeleton'
import { useDao } from '../dao/useDao'

/** Uses the wait to ask what the DAO's actions need. If that fails, the cards will say so. */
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
