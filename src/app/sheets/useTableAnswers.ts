import { useMemo, useState } from 'react'
import type { Answers } from '../../core/formats/sheets/Reading'
import type { CellEdits, Table } from '../../core/formats/sheets/table'
import { attempt, keepTabText, readTabText } from '../../state/storage'

type TableAnswers = { answers?: Answers; mends?: CellEdits; leaveOut?: boolean }

const KEY = 'tableAnswers'

/** `of` is the fingerprint of the whole table, and `rows` has that of each row, by its number. */
type Kept = TableAnswers & { of: number; rows?: Record<number, number> }

/**
 * The author's answers and corrections for a table. They survive a reload and edits to other rows, and never
 * apply to another table.
 */
export function useTableAnswers(table: Table): [TableAnswers, (change: TableAnswers) => void] {
  const now = useMemo(() => ({ of: fingerprint(table), rows: rowPrints(table) }), [table])
  const [kept, setKept] = useState(() => attempt(() => JSON.parse(readTabText(KEY)) as Kept))
  const said = useMemo(() => (kept?.of === now.of ? kept : carriedOver(kept, now.rows)), [kept, now])

  function say(change: TableAnswers) {
    const next = { ...said, ...change, ...now }
    setKept(next)
    keepTabText(KEY, JSON.stringify(next))
  }
  return [said, say]
}

/**
 * What carries over to an edited table: a correction if its row is still there, and the answers if most rows
 * are. The choice to leave out errors does not, since they may be other errors.
 */
function carriedOver(kept: Kept | undefined, rows: Record<number, number>): TableAnswers {
  const numbers = new Map(Object.entries(rows).map(([number, print]) => [print, number]))
  const before = Object.values(kept?.rows ?? {})
  const mends = Object.entries(kept?.mends ?? {}).flatMap(([number, typed]) => {
    const moved = numbers.get(kept?.rows?.[Number(number)] ?? NaN)
    return moved === undefined ? [] : [[moved, typed] as const]
  })
  const isMostlySame = before.filter((print) => numbers.has(print)).length * 2 > before.length
  return {
    answers: isMostlySame ? kept?.answers : undefined,
    mends: mends.length > 0 ? Object.fromEntries(mends) : undefined,
  }
}

/** Rows that are alike are told apart by their order. */
function rowPrints({ name, rows }: Table): Record<number, number> {
  const taken = new Set<number>()
  const prints = rows.map(({ number, cells }) => {
    let print = fingerprint([name, cells])
    while (taken.has(print)) print++
    taken.add(print)
    return [number, print] as const
  })
  return Object.fromEntries(prints)
}

export function forgetSaid(): void {
  keepTabText(KEY, '')
}

/** FNV-1a. */
function fingerprint(value: unknown): number {
  const text = JSON.stringify(value)
  let hash = 0x811c9dc5
  for (let index = 0; index < text.length; index++)
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193)
  return hash
}
