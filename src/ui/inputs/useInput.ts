import { useId } from 'react'
import { type FieldError, useController } from 'react-hook-form'
import { useTranslation } from 'react-i18next'
import { isBlank, validateRequired, type Validator } from '../validators'

/** Marks stored text that an input could not read, so that it is kept and can never pass for a wire value. */
export const UNREAD = '?'

/** What every input takes. */
export type InputProps = {
  /** The value's path in the form: the action's `fieldNamePrefix` plus the field's name. */
  fieldName: string
  /** With a label, the input shows it and its own error. Without, the action lays those out. */
  label?: string
  hint?: string
  placeholder?: string
  validation?: Validator[]
  required?: boolean
  /** Lets the box stay empty, whatever `required` says. Empty is then stored as null. */
  optional?: boolean
  /** Shows the value as plain text, for reading. */
  disabled?: boolean
  /**
   * Accepted so that DAO DAO's actions work unchanged, and ignored: inputs find the form and
   * their error themselves.
   */
  register?: unknown
  error?: unknown
}

export type Input<T> = ReturnType<typeof useInput<T>>

/** Binds an input to its form value. `ownChecks` run on values that are not blank, before the caller's. */
export function useInput<T>(props: InputProps, ...ownChecks: Validator[]) {
  const { t } = useTranslation()
  const id = useId()
  const { fieldName, validation = [], required, optional, label, hint, placeholder } = props

  function validate(value: unknown) {
    if (isBlank(value) && optional) return true
    const checks = isBlank(value) ? (required ? [validateRequired] : []) : ownChecks
    for (const check of [...checks, ...validation]) {
      const result = check(value as never)
      if (typeof result === 'string' || result === false) return result || t('validation.invalid')
    }
    return true
  }

  const { field, fieldState } = useController({ name: fieldName, rules: { validate } })
  const error: FieldError | undefined = fieldState.error
  return {
    id,
    error,
    value: field.value as T | null | undefined,
    setValue: (value: T | '') => field.onChange(optional && value === '' ? null : value),
    /** For the element that takes focus. */
    control: {
      id,
      name: field.name,
      ref: field.ref,
      onBlur: () => afterPointerIsUp(field.onBlur),
      placeholder,
      'aria-label': label === undefined ? (placeholder ?? fieldName.split('.').at(-1)) : undefined,
      'aria-invalid': error !== undefined,
      'aria-describedby': label !== undefined && (error || hint) ? `${id}-note` : undefined,
    },
  }
}

/**
 * Delays a task until the click ends. An error that appears during a click would move the
 * button from under the pointer.
 */
function afterPointerIsUp(task: () => void): void {
  if (document.body.matches(':active')) addEventListener('pointerup', task, { once: true })
  else task()
}
