import { isAddress } from '../../cosmos/address'
import { openMsg } from '../../cosmos/cosmosMsg'
import { sameJson, stringifyJson } from '../../cosmos/json'
import { objectAt } from '../../cosmos/readJson'
import { fieldChanges, isBookkeeping, stringsIn } from '../changes/values'
import type { Call, Finding, RehearsalRun } from '../Rehearsal'
import { lastingCalls, methodOf, nameOf } from '../run/describeCall'

type Action = RehearsalRun['actions'][number]

/**
 * A call without its amounts and times, which may change with the clock. Who is called, with which method,
 * and who is named should not change.
 */
function shapeOf({ sender, target, msg }: Call): string {
  const result = openMsg(msg)
  const named = 'opened' in result ? stringsIn(result.opened).filter((text) => isAddress(text)) : []
  return stringifyJson([sender, target, nameOf(msg), methodOf(msg), named])
}

const callsOf = (action?: Action) => (action ? lastingCalls(action.call).map(shapeOf) : [])

const fieldsOf = (action?: Action) =>
  (action?.changes ?? [])
    .filter((change) => !isBookkeeping(change))
    .flatMap((change) =>
      fieldChanges(change).map(({ path }) => [change.contract, change.name, ...path].join('/')),
    )

/** A contract counts a packet's timeout from the present block, so that always moves with the clock. */
function withoutTimeouts({ msg, calls, ...call }: Call): Call {
  const packet = objectAt(msg, 'ibc', 'send_packet')
  const timeless = packet ? { ibc: { send_packet: { ...packet, timeout: null } } } : msg
  return { ...call, msg: timeless, calls: calls.map(withoutTimeouts) }
}

/** Whether an action's calls differ at all in the later run, even if only in an amount. */
export function sendsOtherwise(now: RehearsalRun, later: RehearsalRun, position: number): boolean {
  const [first, second] = [now.actions[position], later.actions[position]]
  return (
    first !== undefined &&
    second !== undefined &&
    !sameJson(withoutTimeouts(first.call), withoutTimeouts(second.call))
  )
}

/**
 * How a later run differs from the run now. `isOnlyChance` if the list fails at every time
 * that the vote allows.
 */
export function findLater(now: RehearsalRun, later: RehearsalRun, isOnlyChance: boolean): Finding[] {
  const { outcome } = later
  if (outcome.name === 'fails') {
    const { position, reason } = outcome
    const severity = isOnlyChance ? 'danger' : 'warning'
    return now.outcome.name === 'fails'
      ? []
      : [{ code: 'failsLater', severity, position, params: { reason } }]
  }
  if (now.outcome.name === 'fails' && outcome.name === 'succeeds') {
    return [{ code: 'succeedsLater', severity: 'info', params: {} }]
  }
  return later.actions.flatMap((action, position): Finding[] => {
    const hasNew = (list: (action?: Action) => string[]) => {
      const known = new Set(list(now.actions[position]))
      return list(action).some((one) => !known.has(one))
    }
    if (hasNew(callsOf)) return [{ code: 'callsDifferLater', severity: 'warning', position, params: {} }]
    if (sendsOtherwise(now, later, position))
      return [{ code: 'amountsDifferLater', severity: 'info', position, params: {} }]
    return hasNew(fieldsOf) ? [{ code: 'changesDifferLater', severity: 'info', position, params: {} }] : []
  })
}
