import type { Review, Verdict } from './Review'
import { gravestFirst } from './warnings/WarningCheck'

type Findings = Pick<Review, 'warnings' | 'gaps' | 'simulation'>

/** The first verdict that applies. Notes do not count. */
export function verdictOf({ warnings, gaps, simulation }: Findings): Exclude<Verdict, 'checking'> {
  const has = (severity: string) => warnings.some((warning) => warning.severity === severity)
  if (has('danger') || simulation?.outcome === 'fails') return 'risk'
  if (gaps.length > 0) return 'incomplete'
  return has('warning') ? 'caution' : 'clear'
}

/** If a review lacked an answer from the node, keeps the earlier review's warnings and marks them as old. */
export function keepingKnown(review: Review, earlier?: Review): Review {
  if (!earlier || !review.unanswered) return review
  const keyOf = ({ code, path }: Review['warnings'][number]) => `${code}/${path.join()}`
  const found = new Set(review.warnings.map(keyOf))
  const old = earlier.warnings.filter((one) => !found.has(keyOf(one))).map((one) => ({ ...one, old: true }))
  const kept = { ...review, warnings: gravestFirst([...review.warnings, ...old]) }
  return { ...kept, verdict: verdictOf(kept) }
}
