import type { ReactNode } from 'react'
import type { Reading } from '../../state/chainReading'
import { Skeleton } from '../../ui/Skeleton'
import { LoadFailure } from './LoadFailure'
import { Panel } from './Panel'

type Props<T> = { reading: Reading<T>; children(value: T): ReactNode }

/** A reading's answer, or its wait. A failure shows also beside an older answer. */
export function ReadingView<T>({ reading: { value, failure, reload }, children }: Props<T>) {
  return (
    <>
      {failure && <LoadFailure error={failure.error} onRetry={reload} />}
      {value === undefined ? !failure && <Skeleton /> : children(value)}
    </>
  )
}

/** A panel for what many DAOs have none of. It is left out once that is known. */
export function ReadingPanel<T>({ title, reading, children }: Props<T[]> & { title: string }) {
  if (reading.value?.length === 0 && !reading.failure) return null
  return (
    <Panel title={title}>
      <ReadingView reading={reading}>{children}</ReadingView>
    </Panel>
  )
}
