import { lazy, Suspense, useState } from 'react'
import { ErrorBoundary } from './ErrorBoundary'
import type { MenuProps } from './MenuProps'

const OpenMenu = lazy(() => import('./OpenMenu'))

/**
 * A button that opens a list of commands. The menu's script loads on the first press, which
 * keeps pages light.
 */
export function Menu(props: MenuProps) {
  const [isWanted, setWanted] = useState(false)
  const { label, className, children } = props
  const button = (onClick: () => void) => (
    <button type="button" className={className} aria-label={label} aria-haspopup="menu" onClick={onClick}>
      {children}
    </button>
  )
  const waiting = button(() => setWanted(true))
  if (!isWanted) return waiting
  return (
    <ErrorBoundary fallback={(_, retry) => button(retry)}>
      <Suspense fallback={waiting}>
        <OpenMenu {...props} />
      </Suspense>
    </ErrorBoundary>
  )
}
