import { stringifyJson } from '../../cosmos/json'
import { driftBetween } from '../../review/effects/drift'
import type { Finding } from '../Rehearsal'
import type { Performed } from '../run/perform'
import { findInRun } from './findInRun'
import { findLater } from './findLater'

const idOf = ({ code, position, params }: Finding) => stringifyJson([code, position, params])

/** All findings, each at the first time that shows it, and those of the `tried` runs that differ from `now`. */
export function compareRuns(
  now: Performed,
  tried: Performed[],
  sender: string,
): { findings: Finding[]; later: Performed[] } {
  const present = findInRun(now.performance, sender)
  const known = new Set(present.map(idOf))
  const ends = (run: Performed, how: string) => run.performance.outcome.name === how
  // With no wait before the earliest execution, now is one of the chances.
  const isOnlyChance = tried.length > 1 && tried.every((run) => ends(run, 'fails'))

  const findings = new Map<string, Finding>()
  const later: Performed[] = []
  for (const run of tried) {
    const { performance } = run
    const found = [
      ...findInRun(performance, sender),
      ...findLater(now.performance, performance, isOnlyChance),
    ].filter((finding) => !known.has(idOf(finding)))
    for (const finding of found) {
      if (!findings.has(idOf(finding)))
        findings.set(idOf(finding), { ...finding, at: performance.block.time })
    }
    const drift = ends(now, 'succeeds') && ends(run, 'succeeds') ? driftBetween(now.events, run.events) : []
    const differs = found.length > 0 || drift.length > 0 || (ends(run, 'stops') && !ends(now, 'stops'))
    if (differs) later.push({ ...run, performance: { ...performance, drift } })
  }
  return { findings: [...present, ...findings.values()], later }
}
