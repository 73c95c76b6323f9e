import { Suspense } from 'react'
import { FormProvider, useForm, useFormContext } from 'react-hook-form'
import type { ActionKeyAndData, AnyAction } from '../actionBase/types'
import { ErrorBoundary } from '../ui/ErrorBoundary'

type Props = { action: AnyAction; listName: string; index: number; data: unknown }

/** A card as a reader gets it. The styles leave only its sentence, where it has one. */
export function FoldedCard({ action, listName, index, data }: Props) {
  const all = useFormContext().getValues(listName) as ActionKeyAndData[]
  const form = useForm({ values: { data: data as undefined } })
  return (
    <div className="card-sentence">
      <ErrorBoundary fallback={() => action.description}>
        <Suspense fallback={null}>
          <FormProvider {...form}>
            <action.Component
              fieldNamePrefix="data."
              index={index}
              data={data as never}
              allActionsWithData={all}
              isCreating={false}
            />
          </FormProvider>
        </Suspense>
      </ErrorBoundary>
    </div>
  )
}
