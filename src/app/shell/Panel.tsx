import { type ReactNode, useId } from 'react'
import { Boundary } from './Boundary'

type Props = {
  title: string
  /** Links or buttons beside the title. */
  tools?: ReactNode
  children: ReactNode
}

/** A titled part of a page, which loads and fails on its own. */
export function Panel({ title, tools, children }: Props) {
  const id = useId()
  return (
    <section className="panel" aria-labelledby={id}>
      <div className="panel-head">
        <h2 id={id}>{title}</h2>
        {tools}
      </div>
      <Boundary>{children}</Boundary>
    </section>
  )
}
