import { stringifyJson } from '../../cosmos/json'
import { type Finding, observed, type RehearsalState } from '../../fork/Rehearsal'
import type { Warning } from '../warnings/WarningCheck'

const keyOf = ({ code, path, params }: Warning) => stringifyJson([code, path, params])

/** The checks' warnings for a later time, less those that hold now. */
export function onlyLater(now: Warning[], later: Warning[], at: number): Warning[] {
  const known = new Set(now.map(keyOf))
  return later.filter((warning) => !known.has(keyOf(warning))).map((warning) => ({ ...warning, at }))
}

/** The rehearsal's own findings, less those that a check has already put into better words. */
export function rehearsalWarnings(rehearsal: RehearsalState | undefined, checked: Warning[]): Warning[] {
  return (observed(rehearsal)?.findings ?? [])
    .filter((finding) => !checked.some((warning) => says(warning, finding)))
    .map(({ position, params: { step, ...params }, ...finding }) => ({
      ...finding,
      path: position === undefined ? [] : [position],
      params: { ...params, context: step },
    }))
}

function says({ code, severity, path, params }: Warning, finding: Finding): boolean {
  if (finding.code === 'drillLockout') return code === 'governanceLockout'
  const { contract, field, to } = finding.params
  const isAsGrave = severity === 'danger' || severity === finding.severity
  return (
    field !== undefined &&
    isAsGrave &&
    path[0] === finding.position &&
    params.subject === contract &&
    params.to === to
  )
}
