import { mayStillRun } from '../Review'
import { defineCheck, stepCheck } from './defineCheck'

export const EXECUTION_CHECKS = [
  defineCheck('executionKillsProposal', 'danger', ({ closesOnFailure, simulation, dao, stage, msgs }) => {
    const isBlocked = simulation?.outcome === 'unchecked' && dao?.pausedUntil !== undefined && msgs.length > 0
    return closesOnFailure && mayStillRun(stage) && (simulation?.outcome === 'fails' || isBlocked) ? [{}] : []
  }),
  stepCheck('unreadableMessage', 'warning', ({ unreadable }) => unreadable && {}),
  stepCheck(
    'pausesDao',
    'warning',
    ({ call }, { dao }) => call?.name === 'pause' && call.contract === dao?.address && {},
  ),
]
