import { type ReactNode, Suspense } from 'react'
import { ErrorBoundary } from '../ui/ErrorBoundary'
import { Skeleton } from '../ui/Skeleton'
import type { AnyAction } from '../actions/types'
import { CardActionContext } from '../actions/useActionForm'

type Props = {
  action: AnyAction
  /** The card's place in its list, from 0. */
  index: number
  controls?: ReactNode
  /** Goes above the body, and stays when that waits or throws. */
  lead?: ReactNode
  footer?: ReactNode
  /** Stands in for the body when it throws. */
  fallback: (error: unknown, retry: () => void) => ReactNode
  children: ReactNode
}

/** What every card has, edited or read. A body that waits or throws leaves the other cards alone. */
export function CardFrame({ action, index, controls, lead, footer, fallback, children }: Props) {
  return (
    <article className="card" data-action={action.key} aria-label={`${index + 1}. ${action.label}`}>
      <header className="card-head">
        <span className="card-number">{index + 1}</span>
        <ErrorBoundary fallback={() => null}>
          <action.Icon />
        </ErrorBoundary>
        <h3>{action.label}</h3>
        {controls}
      </header>
      <div className="card-body">
        {lead}
        <CardActionContext.Provider value={action}>
          <ErrorBoundary fallback={fallback}>
            <Suspense fallback={<Skeleton lines={2} />}>{children}</Suspense>
          </ErrorBoundary>
        </CardActionContext.Provider>
      </div>
      {footer}
    </article>
  )
}
