import { asPayment, type Payment } from '../core/read/payments'
import type { DecodedAction, PlacedCard } from './useCards'

export const SHORTEST_RUN = 5

export type Row = { index: number; decoded: DecodedAction; payment: Payment }

function toRow({ index, decoded }: PlacedCard): Row | undefined {
  const payment = decoded && asPayment(decoded)
  return payment && { index, decoded, payment }
}

/** Gathers neighbouring payments, or mints, of one action into runs. Every card stays, in its order. */
export function foldRuns(cards: PlacedCard[]): (PlacedCard | [Row, ...Row[]])[] {
  const parts: (PlacedCard | [Row, ...Row[]])[] = []
  for (const card of cards) {
    const row = toRow(card)
    const last = parts.at(-1)
    if (row && Array.isArray(last) && areAlike(last[0], row)) last.push(row)
    else parts.push(row ? [row] : card)
  }
  return parts.flatMap((part): typeof parts =>
    Array.isArray(part) && part.length < SHORTEST_RUN ? part : [part],
  )
}

function areAlike(a: Row, b: Row): boolean {
  return a.decoded.action === b.decoded.action && a.payment.kind === b.payment.kind
}
