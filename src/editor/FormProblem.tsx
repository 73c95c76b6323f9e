import { type SyntheticEvent, useEffect, useState } from 'react'
import { useFormContext, useFormState } from 'react-hook-form'
import { useTranslation } from 'react-i18next'
import { errorMessage } from '../core/cosmos/errorMessage'
import { Notice } from '../ui/Notice'
import { rebaseForm } from './live/useFollower'

/**
 * `submit` continues once every input is valid. `problem` is the error that continuing threw,
 * until the form changes.
 */
export function useSubmit() {
  const form = useFormContext()
  const { watch } = form
  const [problem, setProblem] = useState<string>()
  useEffect(
    () => (problem === undefined ? undefined : watch(() => setProblem(undefined)).unsubscribe),
    [problem, watch],
  )

  const submit = (goOn: () => void) => (event: SyntheticEvent) => {
    setProblem(undefined)
    rebaseForm(form)
    form
      .handleSubmit(goOn)(event)
      .catch((error: unknown) => setProblem(errorMessage(error)))
  }
  return { problem, submit }
}

/** Shows `problem`, or else says that fields have errors, for as long as any has. */
export function FormProblem({ problem }: { problem?: string }) {
  const { t } = useTranslation()
  const { errors, submitCount } = useFormState()
  const text = submitCount > 0 && hasError(errors) ? t('compose.invalid') : problem
  return text ? <Notice tone="danger">{text}</Notice> : null
}

/**
 * Whether the form has any error. A list whose faulty items were removed leaves empty
 * entries, which do not count.
 */
function hasError(errors: unknown): boolean {
  if (typeof errors !== 'object' || errors === null) return false
  return ('type' in errors && typeof errors.type === 'string') || Object.values(errors).some(hasError)
}
