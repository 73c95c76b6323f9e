import { eventAttribute, type TxEvent } from '../chain/events'
import type { Performance } from './Rehearsal'
import { allCalls } from './run/describeCall'

/** What the node says of the same list. The events of a real execution are among those of the DAO's own contracts. */
export type Witness =
  | { outcome: 'succeeds'; events: TxEvent[]; isExcerpt?: boolean }
  | { outcome: 'fails'; position?: number }
  | { outcome: 'unchecked' }

const OF_CONTRACTS = /^(wasm(-.*)?|execute|instantiate|migrate|reply|sudo|update_contract_admin)$/
/** Added on the way out, and not by the message itself. */
const ADDED_KEYS = ['msg_index', 'authz_msg_index']

/** Says where the fork and the node disagree. Undefined where they do not. */
export function disagreement(
  performance: Performance,
  events: TxEvent[],
  witness: Witness,
): string | undefined {
  const { outcome, actions } = performance
  if (witness.outcome === 'unchecked') return undefined
  if (witness.outcome === 'fails') {
    // The node may fail in a module's message, or past the place where the fork stopped.
    const upTo = witness.position === undefined ? actions : actions.slice(0, witness.position + 1)
    const isBlind =
      outcome.name === 'stops' || upTo.some(({ call }) => allCalls(call).some(({ skipped }) => skipped))
    if (isBlind) return undefined
    if (outcome.name === 'succeeds') return 'the node fails, and the fork succeeds'
    const isSamePlace =
      [outcome.position, undefined].includes(witness.position) || outcome.position === undefined
    return isSamePlace ? undefined : 'the node fails at another action'
  }
  if (outcome.name === 'fails') return `the node succeeds, and the fork fails: ${outcome.reason}`

  const [own, theirs] = [ofContracts(events), ofContracts(witness.events.map(asOnWasmd))]
  const starts = witness.isExcerpt ? [...theirs.keys(), 0] : [0]
  const isFound = starts.some((start) => own.every((event, index) => event === theirs[start + index]))
  const isWhole = witness.isExcerpt || outcome.name === 'stops' || own.length === theirs.length
  if (!isFound || !isWhole) return 'the events of contracts differ'

  // Modules and taxes move coins of their own, so the node may have more.
  const moved = ofType(witness.events, /^transfer$/)
  let from = 0
  return ofType(events, /^transfer$/).every((event) => (from = moved.indexOf(event, from) + 1) > 0)
    ? undefined
    : 'the transfers of coins differ'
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

/** A simulation calls the DAO once for each action, and an execution once for all, so those calls are left out. */
function ofContracts(events: TxEvent[]): string[] {
  const isHook = (event?: TxEvent) =>
    event?.type === 'wasm' && eventAttribute(event, 'action') === 'execute_proposal_hook'
  return ofType(
    events.filter((event, index) => !isHook(event) && !isHook(events[index + 1])),
    OF_CONTRACTS,
  )
}

/** The order of attributes differs between a simulation and an execution. */
function ofType(events: TxEvent[], types: RegExp): string[] {
  return events
    .filter(({ type }) => types.test(type))
    .map(({ type, attributes }) => {
      const pairs = attributes
        .filter(({ key }) => !ADDED_KEYS.includes(key))
        .map(({ key, value }) => JSON.stringify([key, value]))
      return type + pairs.sort().join()
    })
}
