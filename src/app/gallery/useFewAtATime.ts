import { type RefObject, useEffect, useState } from 'react'

const AT_ONCE = 6
const LOOK_MS = 30
/** One exhibit that never loads must not hold back the rest. */
const LONGEST_WAIT_MS = 3_000

/**
 * How many of `total` items to draw in `holder`, growing by a few whenever those have loaded.
 * React restarts a suspended render at every update, so on a slow device a hundred forms that
 * load together would never appear.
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
