import { useEffect, useState } from 'react'

/** Long enough for work that asks no node, so that a page does not blink at each keystroke. */
const GRACE_MS = 200

/** `isStale` marks the outcome of an earlier task, which stands in for a moment. Empty while there is none. */
type Outcome<T> = { value?: T; error?: unknown; isStale?: boolean }

/** The outcome of `task`, which runs again whenever it is another function. */
export function useAsync<T>(task: () => Promise<T>): Outcome<T> {
  const [last, setLast] = useState<Outcome<T> & { task: unknown }>()

  useEffect(() => {
    let isWanted = true
    const timer = setTimeout(() => setLast(undefined), GRACE_MS)
    function settle(outcome: Outcome<T>) {
      clearTimeout(timer)
      if (isWanted) setLast({ ...outcome, task })
    }
    task().then(
      (value) => settle({ value }),
      (error: unknown) => settle({ error }),
    )
    return () => {
      isWanted = false
      clearTimeout(timer)
    }
  }, [task])

  return { ...last, isStale: last?.task !== task }
}
