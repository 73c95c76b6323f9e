import type { TxEvent } from '../../chain/events'

/**
 * The events of the messages `from` to `to`, both included. Only events that cannot be told
 * apart share a span.
 */
export type EventSpan = { from: number; to: number; events: TxEvent[] }

/** `position` is the index of the message at fault, and absent where no single one is. */
export type SimulationResult =
  | { outcome: 'succeeds'; spans: EventSpan[] }
  | { outcome: 'fails'; reason: string; position?: number }
  | { outcome: 'unchecked'; reason: string }
