import type { ReactNode } from 'react'

/** A caption for actions that lay out their own fields. An input's `label` prop is the shorter way. */
export function InputLabel({
  name,
  tooltip,
  children,
}: {
  name?: string
  tooltip?: string
  /** Accepted so that DAO DAO's actions compile, and ignored. */
  className?: string
  children?: ReactNode
}) {
  return (
    <span className="input-label" title={tooltip}>
      {name}
      {children}
    </span>
  )
}
