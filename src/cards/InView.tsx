import { Fragment, lazy, type ReactNode, Suspense } from 'react'

const VirtualList = lazy(() => import('./VirtualList'))

/**
 * Lists up to this length are drawn whole, so that a browser's search and a screen reader find every item. No
 * proposal on chain is longer.
 */
const ALWAYS_DRAWN = 250

export type InViewProps = {
  count: number
  /** What holds each item: a block in a column, or some rows of a table. */
  as: 'div' | 'tbody'
  /** About how tall an item is, in pixels. */
  estimate: number
  children(index: number): ReactNode
}

/** The items of a list. Of a very long one, only those near the window are drawn. */
export function InView(props: InViewProps) {
  const { count, as, children } = props
  if (count > ALWAYS_DRAWN) {
    return (
      <Suspense fallback={null}>
        <VirtualList {...props} />
      </Suspense>
    )
  }
  const Holder = as === 'tbody' ? as : Fragment
  return <Holder>{Array.from({ length: count }, (_, index) => children(index))}</Holder>
}
