import type { ReactNode } from 'react'
import { useTranslation } from 'react-i18next'
import { Fact } from '../Fact'
import { useShown } from '../Shown'
import { InputErrorMessage } from './InputErrorMessage'
import type { Input, InputProps } from './useInput'

type Props = InputProps & {
  input: Pick<Input<unknown>, 'id' | 'error' | 'value'>
  /** What a reader sees of a value that is set. */
  text: () => ReactNode
  children: ReactNode
}

/**
 * Lays out an input with its label, hint and error while creating, and its value as plain text while reading.
 */
export function InputFrame({ input, text, children, label, hint, optional, disabled, fieldName }: Props) {
  const { t } = useTranslation()
  useShown(fieldName)

  if (disabled) {
    const { value } = input
    const unset = value === null || value === undefined
    const shown =
      unset || value === '' ? <em className="muted">{t(unset ? 'ui.none' : 'ui.empty')}</em> : text()
    return label === undefined ? (
      <span className="fact-value">{shown}</span>
    ) : (
      <Fact label={label}>{shown}</Fact>
    )
  }
  if (label === undefined) return children

  return (
    <div className="field">
      <div className="field-head">
        <label htmlFor={input.id}>{label}</label>
        {optional && <span className="muted">{t('ui.optional')}</span>}
      </div>
      {children}
      <div id={`${input.id}-note`} className="field-note">
        <InputErrorMessage error={input.error} />
        {hint && <span className="muted">{hint}</span>}
      </div>
    </div>
  )
}
