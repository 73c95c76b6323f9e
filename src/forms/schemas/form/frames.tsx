import { type ReactNode, useId } from 'react'
import { useTranslation } from 'react-i18next'
import { InputErrorMessage } from '../../../ui/inputs/InputErrorMessage'
import { SafeText } from '../../../ui/SafeText'
import { summaryOf } from '../describe'
import { type FieldProps, useFault } from './FormState'

type Control = { id: string; 'aria-invalid': boolean; 'aria-describedby': string }

/** One labelled control, with its fault and the schema's words about it. */
export function ControlFrame(
  props: FieldProps & { note?: ReactNode; children(control: Control): ReactNode },
) {
  const { t } = useTranslation()
  const id = useId()
  const fault = useFault(props)
  return (
    <div className="field">
      <div className="field-head">
        <label htmlFor={id}>
          <SafeText>{props.label}</SafeText>
        </label>
        {props.onClear && <span className="muted">{t('ui.optional')}</span>}
        {props.remove}
      </div>
      {props.children({ id, 'aria-invalid': fault !== undefined, 'aria-describedby': `${id}-note` })}
      <div id={`${id}-note`} className="field-note">
        <InputErrorMessage error={{ message: fault }} />
        {props.note}
        <Summary type={props.type} />
      </div>
    </div>
  )
}

/** Several controls under one label. */
export function GroupFrame(props: FieldProps & { children: ReactNode }) {
  const { t } = useTranslation()
  const fault = useFault(props)
  return (
    <fieldset className="schema-group">
      <legend>
        <SafeText>{props.label}</SafeText>
      </legend>
      <div className="field-note">
        {props.onClear && <span className="muted">{t('ui.optional')}</span>}
        <InputErrorMessage error={{ message: fault }} />
        <Summary type={props.type} />
        {props.remove}
      </div>
      {props.children}
    </fieldset>
  )
}

export function Summary({ type }: Pick<FieldProps, 'type'>) {
  const summary = summaryOf(type)
  return (
    summary !== '' && (
      <span className="muted">
        <SafeText>{summary}</SafeText>
      </span>
    )
  )
}

export function RemoveButton({ label, onClick }: { label: string; onClick(): void }) {
  const { t } = useTranslation()
  return (
    <button
      type="button"
      className="link schema-remove"
      aria-label={t('schemas.remove', { label })}
      onClick={onClick}
    >
      {t('ui.removeRow')}
    </button>
  )
}
