import { eventAttribute, type TxEvent } from '../chain/events'
import { moduleAddress } from '../vm/sdk/address'
import type { Disagreement, RehearsalRun } from './Rehearsal'
import { allCalls } from './run/describeCall'

/**
 * The node's own result for the same list. `isExcerpt`: the events come from a real execution, so those of
 * the DAO's own contracts surround them.
 */
export type NodeOutcome =
  | { outcome: 'succeeds'; events: TxEvent[]; isExcerpt?: boolean }
  | { outcome: 'fails'; position?: number }
  | { outcome: 'unchecked' }

const OF_CONTRACTS = /^(wasm(-.*)?|execute|instantiate|migrate|reply|sudo|update_contract_admin)$/
/** Attributes that the chain adds to events afterwards, and that the message itself did not emit. */
const ADDED_KEYS = ['msg_index', 'authz_msg_index']

/** Says where the fork and the node first disagree. Undefined where they do not. */
export function disagreement(
  recorded: RehearsalRun,
  events: TxEvent[],
  witness: NodeOutcome,
): Disagreement | undefined {
  const { outcome, actions } = recorded
  if (witness.outcome === 'unchecked') return undefined
  if (witness.outcome === 'fails') {
    const { position } = witness
    // A different outcome is no disagreement if the node may have failed in a message that the fork skipped
    // or never reached.
    const upTo = position === undefined ? actions : actions.slice(0, position + 1)
    const isBlind =
      outcome.name === 'stops' || upTo.some(({ call }) => allCalls(call).some(({ skipped }) => skipped))
    if (isBlind) return undefined
    if (outcome.name === 'succeeds') return { position, detail: 'the node fails, and the fork succeeds' }
    if (position === undefined || outcome.position === undefined || outcome.position === position)
      return undefined
    return { position: Math.min(position, outcome.position), detail: 'the node fails at another action' }
  }
  if (outcome.name === 'fails') {
    return { position: outcome.position, detail: `the node succeeds, and the fork fails: ${outcome.reason}` }
  }

  const own = ofContracts(events)
  const ours = own.map(spell)
  const theirs = withoutHooks(ofContracts(witness.events.map(asOnWasmd)), ours).map(spell)
  const starts = witness.isExcerpt ? [...theirs.keys(), 0] : [0]
  const firstOther = starts.map((start) => ours.findIndex((event, index) => event !== theirs[start + index]))
  if (!firstOther.includes(-1)) {
    const furthest = firstOther.reduce((a, b) => Math.max(a, b))
    return { position: positionOf(own[furthest]), detail: 'the events of contracts differ' }
  }
  if (!witness.isExcerpt && outcome.name !== 'stops' && ours.length !== theirs.length) {
    return { detail: 'the node ran contracts that the fork did not' }
  }

  // Chain modules move coins of their own, so the node may show more transfers than the fork.
  const moved = taxedTransfers(witness.events)
  let from = 0
  const missing = events.filter(isTransfer).find((event) => {
    const wanted = spell(event)
    from = moved.findIndex((spellings, index) => index >= from && spellings.includes(wanted)) + 1
    return from === 0
  })
  return missing && { position: positionOf(missing), detail: 'the transfers of coins differ' }
}

function positionOf(event?: TxEvent): number | undefined {
  // Take the last `msg_index`: the run appends the real one, and a contract can emit a fake before it.
  const index = event?.attributes.findLast(({ key }) => key === 'msg_index')?.value
  return index ? Number(index) : undefined
}

/** Injective tells of a new admin in a typed event, whose values are JSON strings. */
function asOnWasmd(event: TxEvent): TxEvent {
  if (event.type !== 'cosmwasm.wasm.v1.EventContractAdminSet') return event
  const text = (key: string) => eventAttribute(event, key)?.replaceAll('"', '') ?? ''
  const attributes = [
    { key: '_contract_address', value: text('contract_address') },
    { key: 'new_admin_address', value: text('new_admin') },
  ]
  return { type: 'update_contract_admin', attributes }
}

/**
 * A simulation calls the DAO once for each action, and an execution once for all, so those
 * calls are left out.
 */
function ofContracts(events: TxEvent[]): TxEvent[] {
  const isHandover = (event?: TxEvent) =>
    event?.type === 'wasm' && eventAttribute(event, 'action') === 'execute_proposal_hook'
  return events.filter(
    (event, index) => OF_CONTRACTS.test(event.type) && !isHandover(event) && !isHandover(events[index + 1]),
  )
}

/**
 * Removes the calls that the chain makes itself, such as to a rate limit or a token's hook. Each is a `sudo`
 * event followed by that contract's events. Calls that such a contract makes in turn are kept, since the fork
 * has not seen what they do, and so is a `sudo` among the fork's `own` events.
 */
function withoutHooks(events: TxEvent[], own: string[]): TxEvent[] {
  let isInHook = false
  return events.filter((event) => {
    if (!event.type.startsWith('wasm')) isInHook = event.type === 'sudo' && !own.includes(spell(event))
    return !isInHook
  })
}

const isTransfer = ({ type }: TxEvent) => type === 'transfer'

/**
 * Each transfer as it is, and as it was before any tax. Terra Classic sends the tax to the
 * fee collector first.
 */
function taxedTransfers(events: TxEvent[]): string[][] {
  const taxes = new Map<string, string>()
  return events.filter(isTransfer).map((event) => {
    const [sender = '', recipient = '', amount = ''] = ['sender', 'recipient', 'amount'].map((key) =>
      eventAttribute(event, key),
    )
    const tax = taxes.get(sender)
    taxes.delete(sender)
    if (isFeeCollector(recipient)) taxes.set(sender, amount)
    if (!tax) return [spell(event)]
    const attributes = event.attributes.map((one) =>
      one.key === 'amount' ? { ...one, value: addCoins(amount, tax) } : one,
    )
    return [spell(event), spell({ ...event, attributes })]
  })
}

function isFeeCollector(address: string): boolean {
  const prefix = /^([a-z]{1,40})1/.exec(address)?.[1]
  return prefix !== undefined && address === moduleAddress('fee_collector', prefix)
}

/** Adds two lists of coins, written as in events: `5uluna,2uusd`. */
function addCoins(coins: string, more: string): string {
  const read = (text: string) =>
    [...text.matchAll(/(\d+)([^,]+)/g)].map(([, amount = '', denom = '']) => [denom, BigInt(amount)] as const)
  const added = new Map(read(more))
  return read(coins)
    .map(([denom, amount]) => `${amount + (added.get(denom) ?? 0n)}${denom}`)
    .join()
}

/**
 * An event as text for comparing. Attributes are sorted, since their order differs between a
 * simulation and an execution.
 */
function spell({ type, attributes }: TxEvent): string {
  const pairs = attributes
    .filter(({ key }) => !ADDED_KEYS.includes(key))
    .map(({ key, value }) => JSON.stringify([key, value]))
  return type + pairs.sort().join()
}
