import { useMemo, useState } from 'react'
import type { Answers } from '../../core/formats/sheets/Reading'
import type { Mends, Table } from '../../core/formats/sheets/table'
import { attempt, keepTabText, readTabText } from '../../state/storage'

export type Said = { answers?: Answers; mends?: Mends; leaveOut?: boolean }

const KEY = 'tableAnswers'

/** What the author has said of a table. It outlasts a reload, and never settles another table. */
export function useSaid(table: Table): [Said, (change: Said) => void] {
  const of = useMemo(() => fingerprint(table), [table])
  const [kept, setKept] = useState(() => attempt(() => JSON.parse(readTabText(KEY)) as Said & { of: number }))
  const said = kept?.of === of ? kept : {}

  function say(change: Said) {
    const next = { ...said, ...change, of }
    setKept(next)
    keepTabText(KEY, JSON.stringify(next))
  }
  return [said, say]
}

export function forgetSaid(): void {
  keepTabText(KEY, '')
}

/** FNV-1a. */
function fingerprint(table: Table): number {
  const text = JSON.stringify(table)
  let hash = 0x811c9dc5
  for (let index = 0; index < text.length; index++)
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193)
  return hash
}
