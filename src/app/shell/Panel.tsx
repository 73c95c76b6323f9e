import { type ReactNode, useId } from 'react'
import { Boundary } from './Boundary'

/** A titled part of a page, which loads and fails on its own. */
export function Panel({ title, children }: { title: string; children: ReactNode }) {
  const id = useId()
  return (
    <section className="panel" aria-labelledby={id}>
      <h2 id={id}>{title}</h2>
      <Boundary>{children}</Boundary>
    </section>
  )
}
