import type { Gap } from '../../chain/gaps'
import type { Disagreement, RehearsalRun, RehearsalState } from '../../fork/Rehearsal'
import { lastingCalls } from '../../fork/run/describeCall'

/**
 * The gaps that a rehearsal leaves. A skipped message of a chain module is not one if the node simulated it.
 */
export function rehearsalGaps(rehearsal: RehearsalState | undefined): Gap[] {
  if (!rehearsal || rehearsal.status === 'running') return []
  if (rehearsal.status === 'unavailable') {
    const { cause, detail } = rehearsal
    const unanswered = cause === 'node' || cause === 'error'
    return [{ code: `rehearsal_${cause}`, reason: detail || undefined, unanswered }]
  }
  const { now, later, drill, gaps = [], disagreement, isKeyless } = rehearsal
  // An inconclusive drill is a gap only if it worked before the proposal. Otherwise it says
  // nothing about this proposal.
  const isSpoiled = drill?.name === 'inconclusive' && drill.passedBefore
  return [
    ...gaps,
    ...ofDisagreement(disagreement),
    ...[now, ...later].flatMap(ofRun),
    ...(isKeyless ? [now, ...later].flatMap(ofPassedOver) : []),
    ...(isSpoiled ? [{ code: 'rehearsal_drill' }] : []),
  ]
}

function ofPassedOver({ outcome, actions }: RehearsalRun): Gap[] {
  return actions.flatMap(({ call }, position) =>
    outcome.name === 'stops' && outcome.position === position
      ? []
      : lastingCalls(call).flatMap(({ skipped }) =>
          skipped ? [{ code: 'notRun', subject: skipped, path: [position] }] : [],
        ),
  )
}

function ofDisagreement(disagreement?: Disagreement): Gap[] {
  if (!disagreement) return []
  const { detail, position } = disagreement
  return [
    { code: 'rehearsal_disagrees', reason: detail, path: position === undefined ? undefined : [position] },
  ]
}

function ofRun({ outcome }: RehearsalRun): Gap[] {
  if (outcome.name !== 'stops') return []
  const { cause, what, position } = outcome
  return [
    { code: `rehearsal_${cause}`, subject: what, path: position === undefined ? undefined : [position] },
  ]
}
