import { stringifyJson } from '../../cosmos/json'
import { driftBetween } from '../../review/effects/drift'
import type { Finding } from '../Rehearsal'
import type { Performed } from '../run/perform'
import { findLater } from './findLater'

/** A run with what it shows by itself. `isWaiting` where it is at a time well after the vote has ended. */
export type Judged = Performed & { findings: Finding[]; isWaiting?: boolean }

const idOf = ({ code, severity, position, params: { size: _size, ...params } }: Finding) =>
  stringifyJson([code, severity, position, params])

/**
 * All findings, each at the first time that shows it, and those of the `tried` runs that differ from `now`.
 * `runsAtEnd` is for a list that runs just as its vote ends.
 */
export function compareRuns(
  now: Judged,
  tried: Judged[],
  runsAtEnd = false,
): { findings: Finding[]; later: Performed[] } {
  const known = new Set(now.findings.map(idOf))
  const ends = (run: Performed, how: string) => run.performance.outcome.name === how
  const inVote = tried.filter(({ isWaiting }) => !isWaiting)
  // With no wait before the earliest execution, now is one of the chances.
  const isOnlyChance = (runsAtEnd || inVote.length > 1) && inVote.every((run) => ends(run, 'fails'))

  const findings = [...now.findings]
  const later: Performed[] = []
  for (const run of tried) {
    const { performance, isWaiting } = run
    // Offers lapse and amounts accrue while a proposal waits. Only what is new in kind counts then.
    const differences = findLater(now.performance, performance, isOnlyChance).filter(
      ({ code }) => !isWaiting || code === 'callsDifferLater',
    )
    const found = [...run.findings, ...differences]
    const fresh = found.filter((finding) => !known.has(idOf(finding)))
    for (const finding of fresh) {
      known.add(idOf(finding))
      const isNote = isWaiting && finding.code === 'callsDifferLater'
      findings.push({ ...finding, ...(isNote && { severity: 'info' }), at: performance.block.time })
    }
    const drift = ends(now, 'succeeds') && ends(run, 'succeeds') ? driftBetween(now.events, run.events) : []
    const isOtherwise = isWaiting
      ? fresh.length > 0
      : drift.length > 0 || found.some((one) => !now.findings.some((own) => idOf(own) === idOf(one)))
    if (
      isOtherwise ||
      (ends(run, 'stops') && !ends(now, 'stops') && !later.some((one) => ends(one, 'stops')))
    )
      later.push({ ...run, performance: { ...performance, drift } })
  }
  return { findings, later }
}
