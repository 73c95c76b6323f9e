import { type RefObject, useEffect, useState } from 'react'

const AT_ONCE = 6
const LOOK_MS = 30
/** One exhibit that never loads must not hold back the rest. */
const LONGEST_WAIT_MS = 3_000

/**
 * How many of `total` items to draw in `holder`: a few more whenever those have loaded. React starts the drawing of what
 * has loaded again at every update, so on a slow device a hundred forms that load together never appear.
 */
export function useFewAtATime(total: number, holder: RefObject<HTMLElement>): number {
  const [count, setCount] = useState(AT_ONCE)
  useEffect(() => {
    if (count >= total) return
    const deadline = Date.now() + LONGEST_WAIT_MS
    const timer = setInterval(() => {
      if (Date.now() > deadline || !holder.current?.querySelector('[aria-busy=true]'))
        setCount(count + AT_ONCE)
    }, LOOK_MS)
    return () => clearInterval(timer)
  }, [count, total, holder])
  return count
}
