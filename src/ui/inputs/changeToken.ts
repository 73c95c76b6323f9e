import { flushSync } from 'react-dom'

/** One for each amount box on the page. It is called before a change, and what it returns is called after. */
export const amountBoxes = new Set<() => () => void>()

/**
 * Runs a user's change to a field that may name a token, and lets each amount in that token
 * go on meaning what its box said. The change is drawn at once, since an amount box learns
 * which token it is in only from its props.
 */
export function changeToken(change: () => void): void {
  const conversions = [...amountBoxes].map((prepare) => prepare())
  flushSync(change)
  for (const convert of conversions) convert()
}
