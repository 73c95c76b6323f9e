import { mayStillRun } from '../Review'
import { defineCheck, stepCheck } from './defineCheck'

export const EXECUTION_CHECKS = [
  defineCheck('executionKillsProposal', 'danger', ({ closesOnFailure, simulation, dao, stage, msgs }) => {
    const isBlocked = simulation?.outcome === 'unchecked' && dao?.pausedUntil !== undefined && msgs.length > 0
    return closesOnFailure && mayStillRun(stage) && (simulation?.outcome === 'fails' || isBlocked) ? [{}] : []
  }),
  // A simulation that could not be run says as much itself.
  defineCheck('checksIncomplete', 'warning', ({ unanswered, simulation }) =>
    unanswered && simulation?.outcome !== 'unchecked' ? [{}] : [],
  ),
  stepCheck('unreadableMessage', 'warning', ({ unreadable }) => unreadable && {}),
]
