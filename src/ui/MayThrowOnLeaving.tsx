import { type ReactNode, useEffect, useLayoutEffect } from 'react'

/** A cap on retries, since each can unmount another plugin's component that throws in turn. */
const MOST_RETRIES = 5

/** Undefined unless a `MayThrowOnLeaving` has unmounted in the current task. */
let retriesLeft: number | undefined

function noteLeaving() {
  if (retriesLeft !== undefined) return
  retriesLeft = MOST_RETRIES
  setTimeout(() => (retriesLeft = undefined))
}

/** Whether an error that is caught now may come from the clean-up of a `MayThrowOnLeaving`'s children. */
export function isFromLeaving(): boolean {
  return retriesLeft !== undefined && retriesLeft-- > 0
}

/**
 * Wraps a plugin's component. React hands an error in a clean-up to the nearest boundary that stays on the
 * page, which is that of the next page. That boundary then draws its children again, and does not show the
 * error in their place.
 */
export function MayThrowOnLeaving({ children }: { children: ReactNode }) {
  // The two kinds of effect are cleaned up at different moments.
  useLayoutEffect(() => noteLeaving, [])
  useEffect(() => noteLeaving, [])
  return children
}
