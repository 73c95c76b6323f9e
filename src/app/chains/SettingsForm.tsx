import { type FormEvent, type ReactNode, useState } from 'react'
import { type DefaultValues, type FieldValues, FormProvider, useForm } from 'react-hook-form'
import { useTranslation } from 'react-i18next'
import { errorMessage } from '../../core/cosmos/errorMessage'
import { Notice } from '../../ui/Notice'
import { SafeText } from '../../ui/SafeText'
import './settingsForm.css'

type Props<Values> = {
  defaults: DefaultValues<Values>
  submitLabel: string
  /** If it throws, the error is shown and the form stays as typed. */
  save(values: Values): Promise<void>
  children: ReactNode
}

/** A form whose values are checked against a node before they are saved. */
export function SettingsForm<Values extends FieldValues>({
  defaults,
  submitLabel,
  save,
  children,
}: Props<Values>) {
  const { t } = useTranslation()
  const form = useForm<Values>({ mode: 'onTouched', defaultValues: defaults })
  const [problem, setProblem] = useState<string>()
  const { isSubmitting } = form.formState

  async function submit(values: Values) {
    setProblem(undefined)
    await save(values).catch((error: unknown) => setProblem(errorMessage(error)))
  }

  function onSubmit(event: FormEvent) {
    // React bubbles events through portals, so this would also submit a draft's form that opened this one.
    event.stopPropagation()
    void form.handleSubmit(submit)(event)
  }

  return (
    <FormProvider {...form}>
      <form className="stack settings-form" noValidate onSubmit={onSubmit}>
        {children}
        {problem && (
          <Notice tone="danger">
            <SafeText>{problem}</SafeText>
          </Notice>
        )}
        <div>
          <button className="primary" disabled={isSubmitting}>
            {isSubmitting ? t('chains.node.asking') : submitLabel}
          </button>
        </div>
      </form>
    </FormProvider>
  )
}
