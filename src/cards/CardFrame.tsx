import { type ReactNode, Suspense } from 'react'
import { useTranslation } from 'react-i18next'
import { pluginNameOf } from '../actionBase/guardAction'
import { ErrorBoundary } from '../ui/ErrorBoundary'
import { Skeleton } from '../ui/Skeleton'
import type { AnyAction } from '../actionBase/types'
import { CardActionContext } from '../actionBase/useActionForm'

type Props = {
  action: AnyAction
  /** The card's place in its list, from 0. */
  index: number
  /** The index of its first message, once that is known. */
  position?: number
  controls?: ReactNode
  /** Goes above the body, and stays when that waits or throws. */
  lead?: ReactNode
  footer?: ReactNode
  /** Stands in for the body when it throws. */
  fallback: (error: unknown, retry: () => void) => ReactNode
  children: ReactNode
}

/** What every card has, edited or read. A body that waits or throws leaves the other cards alone. */
export function CardFrame({ action, index, position, controls, lead, footer, fallback, children }: Props) {
  const { t } = useTranslation()
  const plugin = pluginNameOf(action)
  return (
    <article
      className="card"
      data-action={action.key}
      data-position={position}
      aria-label={`${index + 1}. ${action.label}`}
    >
      <header className="card-head">
        <span className="card-number">{index + 1}</span>
        <ErrorBoundary fallback={() => null}>
          <action.Icon />
        </ErrorBoundary>
        <h3>{action.label}</h3>
        {plugin && (
          <span className="tag" data-plugin={plugin}>
            {t('plugins.drawnBy', { name: plugin })}
          </span>
        )}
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
