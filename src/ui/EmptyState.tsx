import type { ReactNode } from 'react'

/** Stands in for a list that has nothing in it. `children` say what to do next. */
export function EmptyState({ icon, children }: { icon: ReactNode; children: ReactNode }) {
  return (
    <div className="empty-state">
      {icon}
      <p>{children}</p>
    </div>
  )
}
