import { integerAt, objectAt, textAt } from '../../cosmos/readJson'
import { type KnownAddresses, toEntry } from '../../review/accounting/entries'
import type { Flow, Rerun } from '../../review/accounting/Evidence'
import { readEffects } from '../../review/effects/readEffects'
import type { Call, StateChange } from '../Rehearsal'
import { lastingCalls } from '../run/describeCall'
import type { ForkRun } from '../run/runList'

/** The storage and the balances that each finished action of a run changes. */
export function readRun({ recorded, eventsByAction }: ForkRun, search: KnownAddresses): Rerun[] {
  const idOf = ({ contract, key }: StateChange) => `${contract}/${key}`
  const net = new Map<string, Pick<StateChange, 'before' | 'after'>>()
  for (const change of recorded.actions.flatMap(({ changes }) => changes)) {
    net.set(idOf(change), { before: (net.get(idOf(change)) ?? change).before, after: change.after })
  }
  return eventsByAction.map((events, position) => ({
    entries: (recorded.actions[position]?.changes ?? []).map((change) =>
      toEntry(change, net.get(idOf(change)) ?? change, search),
    ),
    flows: [
      ...readEffects(events).balances.map(({ delta, ...whose }) => ({ ...whose, delta: BigInt(delta) })),
      ...(recorded.actions[position]?.call.calls ?? []).flatMap(lastingCalls).flatMap(sentAbroad),
    ],
  }))
}

/**
 * The tokens that an IBC transfer moves, read from the message, since the fork skips it and emits no events.
 */
function sentAbroad({ msg, sender }: Call): Flow[] {
  const transfer = objectAt(msg, 'ibc', 'transfer')
  const [denom, amount] = [textAt(transfer, 'amount', 'denom'), integerAt(transfer, 'amount', 'amount')]
  if (!denom || !amount) return []
  const token = { type: 'native' as const, denom }
  return [
    { address: sender, token, delta: -amount },
    { address: textAt(transfer, 'to_address') ?? '', token, delta: amount },
  ]
}
