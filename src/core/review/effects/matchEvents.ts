import { eventAttribute, type TxEvent } from '../../chain/events'
import { normalizeAddress } from '../../cosmos/address'
import type { CosmosMsg } from '../../cosmos/cosmosMsg'
import { listAt } from '../../cosmos/json'
import { integerAt, objectAt, textAt } from '../../cosmos/readJson'
import type { Run } from '../Review'
import type { EventSpan } from '../simulation/SimulationResult'

type Opening = (events: TxEvent[], index: number) => boolean

/**
 * Assigns the events of one call to its messages, which the chain does not do. Each message's
 * first event is searched for from the front and from the back. If the two results differ,
 * neighbouring messages share a span.
 */
export function matchEvents(events: TxEvent[], { msgs, sender }: Run): EventSpan[] {
  const known = msgs.flatMap((msg, position) => {
    const opens = openingOf(msg, sender)
    return opens ? [{ position, opens }] : []
  })
  let front = -1
  const earliest = known.map(({ opens }) => {
    do front++
    while (front < events.length && !opens(events, front))
    return front
  })
  let back = events.length
  const latest = known.toReversed().map(({ opens }) => {
    do back--
    while (back >= 0 && !opens(events, back))
    return back
  })

  const certain = known
    .map(({ position }, rank) => ({ position, index: earliest[rank] ?? 0, other: latest.at(-1 - rank) }))
    .filter(({ position, index, other }) => position > 0 && index === other)
  const starts = [{ position: 0, index: 0 }, ...certain]
  return starts.map(({ position, index }, rank) => ({
    from: position,
    to: (starts[rank + 1]?.position ?? msgs.length) - 1,
    events: events.slice(index, starts[rank + 1]?.index),
  }))
}

function openingOf(msg: CosmosMsg, sender: string): Opening | undefined {
  const is = (event: TxEvent | undefined, type: string, key: string, value = '') =>
    event?.type === type && eventAttribute(event, key) === normalizeAddress(value)
  const spends = (event?: TxEvent) => is(event, 'coin_spent', 'spender', sender)

  const send = objectAt(msg, 'bank', 'send')
  if (listAt(send, 'amount').length > 0) {
    const recipient = textAt(send, 'to_address')
    return (events, at) => spends(events[at]) && is(events[at + 1], 'coin_received', 'receiver', recipient)
  }
  if (objectAt(msg, 'bank', 'burn')) return (events, at) => spends(events[at])

  const [variant = '', body] = Object.entries(objectAt(msg, 'wasm') ?? {})[0] ?? []
  const type = WASM_EVENTS.get(variant)
  if (!type) return undefined
  const names = (event?: TxEvent) =>
    type === 'instantiate'
      ? is(event, type, 'code_id', integerAt(body, 'code_id')?.toString())
      : is(event, type, '_contract_address', textAt(body, 'contract_addr'))
  if (listAt(body, 'funds').length === 0) return (events, at) => names(events[at])
  return (events, at) => spends(events[at]) && names(events[at + EVENTS_OF_A_PAYMENT])
}

/** `coin_spent`, `coin_received` and `transfer`. */
const EVENTS_OF_A_PAYMENT = 3

const WASM_EVENTS = new Map([
  ['execute', 'execute'],
  ['instantiate', 'instantiate'],
  ['instantiate2', 'instantiate'],
  ['migrate', 'migrate'],
  ['update_admin', 'update_contract_admin'],
  ['clear_admin', 'update_contract_admin'],
])
