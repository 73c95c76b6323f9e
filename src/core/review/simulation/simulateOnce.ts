import type { Any } from 'cosmjs-types/google/protobuf/any'
import { QueryError } from '../../chain/errors'
import { eventAttribute, type TxEvent } from '../../chain/events'
import type { Rpc } from '../../chain/rpc/createRpc'
import { simulate } from '../../chain/simulate'
import { errorMessage } from '../../cosmos/errorMessage'
import type { EventSpan, SimulationResult } from './SimulationResult'

/**
 * Simulates one transaction. The outcome is `fails` only if the node blames a message, since any other
 * refusal proves nothing.
 */
export async function simulateOnce(
  rpc: Rpc,
  messages: Any[],
  sequence = 0,
): Promise<SimulationResult & { outOfGas?: boolean }> {
  try {
    const { events } = await simulate(rpc, messages, { sequence })
    // Every message emits an event, so an answer without any is faulty. It must not look like
    // a list without effects.
    if (events.length === 0)
      return { outcome: 'unchecked', reason: 'The simulation came back without events' }
    return { outcome: 'succeeds', spans: byMessage(events, messages.length) }
  } catch (error) {
    const reason = errorMessage(error)
    if (!(error instanceof QueryError)) return { outcome: 'unchecked', reason }
    // The limit is this node's own for simulations, and a real transaction may be given more.
    if (/^out of gas|: out of gas$/.test(reason)) return { outcome: 'unchecked', reason, outOfGas: true }
    const position = blamedMessage(error.log, messages)
    return position === undefined ? { outcome: 'unchecked', reason } : { outcome: 'fails', reason, position }
  }
}

function blamedMessage(log: string, messages: Any[]): number | undefined {
  const index = /message index: (\d+)/.exec(log)?.[1]
  if (index !== undefined) return Number(index)
  const unknownType = /unable to resolve type URL ([^\s:]+)/.exec(log)?.[1]
  const found = messages.findIndex(({ typeUrl }) => typeUrl === unknownType)
  return found < 0 ? undefined : found
}

/**
 * Splits events by message, at the event with which the chain opens each one. `msg_index` is not used, since
 * a contract can forge it.
 */
function byMessage(events: TxEvent[], count: number): EventSpan[] {
  const spans: EventSpan[] = []
  for (const event of events) {
    if (event.type === 'message' && eventAttribute(event, 'action') !== undefined) {
      spans.push({ from: spans.length, to: spans.length, events: [] })
    }
    spans.at(-1)?.events.push(event)
  }
  return spans.length === count ? spans : [{ from: 0, to: count - 1, events }]
}
