import { useWindowVirtualizer } from '@tanstack/react-virtual'
import { useLayoutEffect, useState } from 'react'
import type { InViewProps } from './InView'

export default function VirtualList({ count, as: Holder, estimate, children }: InViewProps) {
  const [start, setStart] = useState<HTMLElement | null>(null)
  const [scrollMargin, setScrollMargin] = useState(0)
  const list = useWindowVirtualizer({ count, estimateSize: () => estimate, overscan: 6, scrollMargin })
  const items = list.getVirtualItems()

  useLayoutEffect(() => {
    if (!start) return
    // Measure again whenever the page's size changes, since the summary above the list grows
    // as the review comes in.
    const observer = new ResizeObserver(() => setScrollMargin(start.getBoundingClientRect().top + scrollY))
    observer.observe(document.body)
    return () => observer.disconnect()
  }, [start])

  const above = (items[0]?.start ?? scrollMargin) - scrollMargin
  const below = list.getTotalSize() - ((items.at(-1)?.end ?? scrollMargin) - scrollMargin)
  const Spacer = Holder === 'tbody' ? 'tr' : 'div'
  const drawn = [
    <Holder key="above" ref={setStart} aria-hidden>
      <Spacer style={{ height: above }} />
    </Holder>,
    ...items.map(({ index }) => (
      <Holder key={index} className="in-view" data-index={index} ref={list.measureElement}>
        {children(index)}
      </Holder>
    )),
    <Holder key="below" aria-hidden>
      <Spacer style={{ height: below }} />
    </Holder>,
  ]
  return Holder === 'tbody' ? drawn : <div>{drawn}</div>
}
