import { NodeError, QueryError } from './errors'
import { eventAttribute, type TxEvent } from './events'
import type { Rpc } from './rpc/createRpc'
import { search, TXS } from './search'
import type { Tx } from './transactions'

const MOST_TXS = 10_000

/** Where something began: a transaction, and the index of an event in it. */
export type PlaceInBlock = { hash: string; event: number }

/** A message that took effect. `signed` is its whole transaction in base64, and `index` its place in that. */
export type EarlierMessage = { signed: string; index: number; events: TxEvent[] }

export type EarlierInBlock = {
  /** Every event before the place, fees included. */
  events: TxEvent[]
  /** The messages that had ended by then, in order. */
  messages: EarlierMessage[]
  /** The events that the unfinished message had emitted before the place. */
  unfinished: TxEvent[]
}

/**
 * What a block did before a place in it, or before its end. A node keeps its state only between blocks, so no
 * query shows this.
 */
export async function queryEarlierInBlock(
  rpc: Rpc,
  height: number,
  place?: PlaceInBlock,
): Promise<EarlierInBlock> {
  const isOwn = ({ hash }: Tx) => hash === place?.hash
  const found = await search(rpc, TXS, `tx.height=${height}`, {
    most: MOST_TXS,
    order: 'asc',
    isEnough: (txs) => txs.some(isOwn),
  })
  if (!found) throw new QueryError(0, `No node lists the transactions of block ${height}`, 'unsupported')
  const earlier: EarlierInBlock = { events: [], messages: [], unfinished: [] }
  for (const tx of found.lack === 'refused' ? [] : found.items) {
    const events = isOwn(tx) ? tx.events.slice(0, place?.event) : tx.events
    const messages = messagesOf({ ...tx, events }, tx.signed)
    if (isOwn(tx)) earlier.unfinished = messages.pop()?.events ?? []
    earlier.events = earlier.events.concat(events)
    earlier.messages.push(...messages)
    if (isOwn(tx)) return earlier
  }
  if (!place && !found.lack) return earlier
  throw new NodeError(
    `The node does not list block ${height} up to ${place ? `the transaction ${place.hash}` : 'its end'}`,
  )
}

/** The chain opens each message's events with this one, which no contract can emit. */
export function opensMessage(event: TxEvent): boolean {
  return event.type === 'message' && eventAttribute(event, 'action') !== undefined
}

function messagesOf({ code, events }: Tx, signed: string): EarlierMessage[] {
  if (code !== 0) return []
  const starts = events.flatMap((event, index) => (opensMessage(event) ? index : []))
  return starts.map((start, index) => ({ signed, index, events: events.slice(start, starts[index + 1]) }))
}
