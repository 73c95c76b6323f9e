import type { Gap } from '../../chain/gaps'
import type { Disagreement, Performance, RehearsalState } from '../../fork/Rehearsal'

/** The contract calls that were not rehearsed. A module's message that was passed over is none: the node simulated it. */
export function rehearsalGaps(rehearsal: RehearsalState | undefined): Gap[] {
  if (!rehearsal || rehearsal.status === 'running') return []
  if (rehearsal.status === 'unavailable') {
    const { cause, detail } = rehearsal
    const unanswered = cause === 'node' || cause === 'error'
    return [{ code: `rehearsal_${cause}`, reason: detail || undefined, unanswered }]
  }
  const { now, later, drill, gaps = [], disagreement } = rehearsal
  // Where the drill never gets to its end, it says nothing about this proposal.
  const isSpoiled = drill?.name === 'inconclusive' && drill.passedBefore
  return [
    ...gaps,
    ...ofDisagreement(disagreement),
    ...[now, ...later].flatMap(ofRun),
    ...(isSpoiled ? [{ code: 'rehearsal_drill' }] : []),
  ]
}

function ofDisagreement(disagreement?: Disagreement): Gap[] {
  if (!disagreement) return []
  const { detail, position } = disagreement
  return [
    { code: 'rehearsal_disagrees', reason: detail, path: position === undefined ? undefined : [position] },
  ]
}

function ofRun({ outcome }: Performance): Gap[] {
  if (outcome.name !== 'stops') return []
  const { cause, what, position } = outcome
  return [
    { code: `rehearsal_${cause}`, subject: what, path: position === undefined ? undefined : [position] },
  ]
}
