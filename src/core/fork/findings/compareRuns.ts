import { stringifyJson } from '../../cosmos/json'
import { driftBetween } from '../../review/effects/drift'
import type { Finding } from '../Rehearsal'
import type { ForkRun } from '../run/runList'
import { findLater } from './findLater'

/** A run with its own findings. `isWaiting` if it is timed well after the vote's end. */
export type RunWithFindings = ForkRun & { findings: Finding[]; isWaiting?: boolean }

const idOf = ({ code, severity, position, params: { size: _size, ...params } }: Finding) =>
  stringifyJson([code, severity, position, params])

/**
 * Gives each finding once, from the first run that shows it, and the `tried` runs that differ from `now`.
 * `runsAtEnd` is for a list that is executed just as its vote ends.
 */
export function compareRuns(
  now: RunWithFindings,
  tried: RunWithFindings[],
  runsAtEnd = false,
): { findings: Finding[]; later: ForkRun[] } {
  const known = new Set(now.findings.map(idOf))
  const ends = (run: ForkRun, how: string) => run.recorded.outcome.name === how
  const inVote = tried.filter(({ isWaiting }) => !isWaiting)
  // Only one run during the vote means that the proposal can also be executed now, so its
  // failure is not final.
  const isOnlyChance = (runsAtEnd || inVote.length > 1) && inVote.every((run) => ends(run, 'fails'))

  const findings = [...now.findings]
  const later: ForkRun[] = []
  for (const run of tried) {
    const { recorded, isWaiting } = run
    // Offers lapse and amounts accrue while any proposal waits, so after the vote only different calls count.
    const differences = findLater(now.recorded, recorded, isOnlyChance).filter(
      ({ code }) => !isWaiting || code === 'callsDifferLater',
    )
    const found = [...run.findings, ...differences]
    const fresh = found.filter((finding) => !known.has(idOf(finding)))
    for (const finding of fresh) {
      known.add(idOf(finding))
      const isNote = isWaiting && finding.code === 'callsDifferLater'
      findings.push({ ...finding, ...(isNote && { severity: 'info' }), at: recorded.block.time })
    }
    const drift = ends(now, 'succeeds') && ends(run, 'succeeds') ? driftBetween(now.events, run.events) : []
    const isOtherwise = isWaiting
      ? fresh.length > 0
      : drift.length > 0 || found.some((one) => !now.findings.some((own) => idOf(own) === idOf(one)))
    if (
      isOtherwise ||
      (ends(run, 'stops') && !ends(now, 'stops') && !later.some((one) => ends(one, 'stops')))
    )
      later.push({ ...run, recorded: { ...recorded, drift } })
  }
  return { findings, later }
}
