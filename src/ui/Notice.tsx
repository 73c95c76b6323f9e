import type { ReactNode } from 'react'

type Props = {
  tone?: 'info' | 'success' | 'warning' | 'danger'
  /** A stable code for scripts and tests, given as `data-warning`. */
  code?: string
  children: ReactNode
}

export function Notice({ tone = 'info', code, children }: Props) {
  return (
    <div className={`notice ${tone}`} role={tone === 'danger' ? 'alert' : 'status'} data-warning={code}>
      {children}
    </div>
  )
}
