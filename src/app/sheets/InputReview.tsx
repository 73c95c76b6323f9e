import { lazy, type ReactNode, useEffect } from 'react'
import type { Draft } from '../../core/formats/drafts/draft'
import type { MessageGroup } from '../../core/formats/Input'
import { readBytes } from '../../core/formats/readFile'
import { readInput } from '../../core/formats/readInput'
import type { ReadRow } from '../../core/formats/sheets/Reading'
import { Skeleton } from '../../ui/Skeleton'
import { RefusalNotice } from '../files/RefusalNotice'
import { Boundary } from '../shell/Boundary'
import { defineImportReading } from './defineImportReading'
import { MessagesReview } from './MessagesReview'

const TablesReview = lazy(() => import('./TablesReview'))

/** The messages of an input, after the author's answers. `isHeld` is true while they are not final. */
export type Reviewed = {
  groups: MessageGroup[]
  isHeld: boolean
  draft?: Draft
  table?: { rows: ReadRow[] }
}

export type ShowReviewed = (reviewed: Reviewed) => ReactNode

type Props = { source: string | File; onRefused?(isRefused: boolean): void; children: ShowReviewed }

const useInput = defineImportReading('input', async (scope, source: string | File) =>
  readInput(scope, typeof source === 'string' ? source : await readBytes(source)),
)

/** Reads pasted text or a file of any format, asks what it leaves open, and hands on its messages. */
export function InputReview({ source, onRefused, children }: Props) {
  const { value: input, error, isStale } = useInput(source)
  useEffect(() => onRefused?.(error !== undefined), [onRefused, error])
  if (error !== undefined) return <RefusalNotice error={error} />
  if (!input) return <Skeleton lines={2} />

  const show: ShowReviewed = (reviewed) => children(isStale ? { ...reviewed, isHeld: true } : reviewed)
  if (!('tables' in input)) return <MessagesReview messages={input}>{show}</MessagesReview>
  return (
    <Boundary>
      <TablesReview tables={input.tables}>{show}</TablesReview>
    </Boundary>
  )
}
