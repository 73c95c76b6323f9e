import { useEffect, useState } from 'react'
import { useFormContext, useFormState } from 'react-hook-form'
import { useTranslation } from 'react-i18next'
import { Notice } from '../ui/Notice'

/** Why the last attempt to go on failed. It lasts only until the form changes. */
export function useProblem(): [string | undefined, (problem?: string) => void] {
  const { watch } = useFormContext()
  const [problem, setProblem] = useState<string>()
  useEffect(
    () => (problem === undefined ? undefined : watch(() => setProblem(undefined)).unsubscribe),
    [problem, watch],
  )
  return [problem, setProblem]
}

/** Shows `problem`, or else says that fields have errors, for as long as any has. */
export function FormProblem({ problem }: { problem?: string }) {
  const { t } = useTranslation()
  const { errors, submitCount } = useFormState()
  const text = submitCount > 0 && hasError(errors) ? t('compose.invalid') : problem
  return text ? <Notice tone="danger">{text}</Notice> : null
}

/** A list whose faulty items were removed leaves empty places behind. */
function hasError(errors: unknown): boolean {
  if (typeof errors !== 'object' || errors === null) return false
  return ('type' in errors && typeof errors.type === 'string') || Object.values(errors).some(hasError)
}
