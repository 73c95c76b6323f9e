import type { ReactNode } from 'react'
import type { Surveyed } from '../../state/history/useSurvey'
import { Skeleton } from '../../ui/Skeleton'
import { LoadFailure } from './LoadFailure'
import { Panel } from './Panel'

type Props<T> = { survey: Surveyed<T>; children(value: T): ReactNode }

/** A survey's answer, or its wait. A failure shows also beside an older answer. */
export function SurveyView<T>({ survey: { value, failure, reload }, children }: Props<T>) {
  return (
    <>
      {failure && <LoadFailure error={failure.error} onRetry={reload} />}
      {value === undefined ? !failure && <Skeleton /> : children(value)}
    </>
  )
}

/** A panel for what many DAOs have none of. It is left out once that is known. */
export function SurveyPanel<T>({ title, survey, children }: Props<T[]> & { title: string }) {
  if (survey.value?.length === 0 && !survey.failure) return null
  return (
    <Panel title={title}>
      <SurveyView survey={survey}>{children}</SurveyView>
    </Panel>
  )
}
