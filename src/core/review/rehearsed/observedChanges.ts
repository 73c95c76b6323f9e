import type { JsonObject } from '../../cosmos/json'
import { integerAt, objectAt } from '../../cosmos/readJson'
import { valueOf } from '../../fork/changes/values'
import { completedActions, type RehearsalRun, type StateChange } from '../../fork/Rehearsal'
import { type OursInReview, oursInReview } from '../accounting/OursInReview'
import type { Change } from '../changes/Change'
import { totalWeight } from '../changes/changedFields'
import type { Governance } from '../governance/Governance'
import type { Facts } from '../Review'

/** The kind of table that can show a stored value. Any other value is shown as plain storage. */
export function kindOf({ key, name, parts }: StateChange): Change['kind'] | undefined {
  if (key === undefined) return 'contract'
  if (name === 'members' && parts.length === 1) return 'members'
  return /^config(_v\d)?$/.test(name) && parts.length === 0 ? 'config' : undefined
}

/**
 * Replaces predicted changes with those that a run observed. Only actions that it did not
 * finish keep their prediction.
 */
function observedChanges({ changes: predicted, governance }: Facts, run: RehearsalRun): Change[] {
  const completed = completedActions(run)
  // Storage shows only the members that change, so take the others' weights from what was known before.
  const weights = new Map<string, JsonObject>([
    ...(governance?.group ? [[governance.group.address, governance.group.weights] as const] : []),
    ...predicted
      .filter(({ kind }) => kind === 'members')
      .map(({ contract, before }) => [contract, before] as const)
      .reverse(),
  ])
  const seen = new Set<string>()

  const observed = run.actions.slice(0, completed).flatMap(({ changes: stored }, position) => {
    const expected = predicted.filter((change) => change.position === position)
    const found = new Map<string, Change>()
    for (const change of stored) {
      const { contract } = change
      const kind = kindOf(change)
      const id = `${contract}/${kind}`
      const before =
        found.get(id)?.before ??
        (kind === 'members' ? weights.get(contract) : objectAt(valueOf(change.before)))
      const after =
        kind === 'members'
          ? before && withMember(weights.get(contract) ?? before, change)
          : objectAt(valueOf(change.after))
      if (!kind || !before || !after) continue
      if (kind === 'members') weights.set(contract, after)
      const path = expected.findLast((one) => one.contract === contract && one.kind === kind)?.path ?? [
        position,
      ]
      found.set(id, {
        position,
        path,
        contract,
        kind,
        before,
        after,
        followsEarlier: seen.has(id),
        basis: 'observed',
      })
    }
    for (const id of found.keys()) seen.add(id)

    const unseen = expected
      .filter(({ contract, kind }) => !found.has(`${contract}/${kind}`))
      .map((change): Change => {
        // A chain module's parameters keep their prediction, since a run sees only what contracts store.
        if (change.kind === 'params') return change
        return stored.some(({ contract }) => contract === change.contract)
          ? { ...change, basis: 'superseded' }
          : { ...change, after: change.before, basis: 'observed' }
      })
    return [...found.values(), ...unseen]
  })
  return [...observed, ...predicted.filter(({ position }) => position >= completed)]
}

function withMember(weights: JsonObject, { parts: [address = ''], after }: StateChange): JsonObject {
  const others = Object.entries(weights).filter(([one]) => one !== address)
  return after ? { ...weights, [address]: integerAt(valueOf(after))?.toString() } : Object.fromEntries(others)
}

/** Who decides after a run, completed from what was known before it. */
function observedGovernance(
  { governance: before }: Facts,
  { governance: after }: RehearsalRun,
  changes: Change[],
): Governance | undefined {
  if (!after || !before) return undefined
  const { group, voters, ...rules } = after
  if (!group) return { ...rules, voters: { ...before.voters, ...voters } }
  const changed = changes.findLast(({ kind, contract }) => kind === 'members' && contract === group.address)
  const weights = group.weights ?? changed?.after ?? before.group?.weights
  if (!weights) return { ...rules, voters: before.voters }
  return { ...rules, group: { ...group, weights }, totalPower: String(totalWeight(weights)) }
}

/** What is ours, according to a run. Only actions that it finished can lift the warning about a handover. */
function observedOurs({ sender, knownAddresses, ours }: Facts, run: RehearsalRun): OursInReview | undefined {
  if (!run.ours) return ours
  const seen = oursInReview(sender, knownAddresses, run.ours)
  const roles = run.ours.roles.filter(({ position }) => position < completedActions(run))
  return { ...seen, roles, unvouched: run.outcome.name === 'stops' ? [] : seen.unvouched }
}

export function withObserved(facts: Facts, run: RehearsalRun): Facts {
  const changes = observedChanges(facts, run)
  const ours = observedOurs(facts, run)
  return { ...facts, changes, ours, governanceAfter: observedGovernance(facts, run, changes) }
}
