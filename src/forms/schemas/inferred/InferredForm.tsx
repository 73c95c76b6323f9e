import { useEffect } from 'react'
import { useController, useFormContext, useWatch } from 'react-hook-form'
import { useTranslation } from 'react-i18next'
import { errorMessage } from '../../../core/cosmos/errorMessage'
import { type Json, parseJson, stringifyJson } from '../../../core/cosmos/json'
import type { InferRequest } from '../../../core/infer/inferJob'
import { useDisplay } from '../../../ui/DisplayContext'
import { InputErrorMessage } from '../../../ui/inputs/InputErrorMessage'
import { SafeText } from '../../../ui/SafeText'
import { validateJSON } from '../../../ui/validators'
import { describeFault } from '../describe'
import { SchemaForm } from '../form/SchemaForm'
import { blankOf } from '../model/editing'
import { firstFault } from '../model/faults'
import type { SchemaType } from '../model/SchemaType'
import { CalledContext } from '../ValueMeaning'
import '../schemas.css'
import { useInferredForm } from './useInferred'

/**
 * The form's value at `flagName` says where the author last typed: true for these fields, and
 * false for the JSON.
 */
type Props = { question: InferRequest; fieldName: string; flagName: string; label?: string }

/** Fields for a contract's message, worked out from its code. They stand above the JSON that they write. */
export default function InferredForm({ question, ...props }: Props) {
  const { t } = useTranslation()
  const { type, error } = useInferredForm(question)
  if (type) return <Fields {...props} type={type} question={question} />
  const status = error
    ? t('schemas.infer.failed', { reason: errorMessage(error) })
    : t(type === null ? 'schemas.infer.silent' : 'schemas.infer.working')
  return (
    <p className="field-note muted">
      <SafeText>{status}</SafeText>
    </p>
  )
}

function Fields({
  type,
  question: { kind, contract = '' },
  fieldName,
  flagName,
  label = '',
}: Props & { type: SchemaType }) {
  const { t } = useTranslation()
  const { bech32Prefix } = useDisplay()
  const { getValues, setValue, trigger } = useFormContext()
  useWatch({ name: fieldName })
  const text = () => getValues(fieldName) as string
  const isJson = () => validateJSON(text()) === true
  // A new action's message is {}, which lacks the fields that the form needs.
  const parse = (json: string) => (json === '{}' && type.kind === 'struct' ? blankOf(type) : parseJson(json))
  const read = () => parse(text())

  // Inference can be wrong, so it blocks only a message that was last edited in these fields,
  // and never typed JSON.
  function validate() {
    const fault = getValues(flagName) === true && isJson() && firstFault(type, read(), bech32Prefix)
    return fault ? describeFault(fault) : true
  }
  const { field, fieldState } = useController({ name: flagName, rules: { validate } })
  const verdict = validate()
  const isMended = fieldState.invalid && verdict === true
  useEffect(() => void (isMended && trigger(flagName)), [isMended, trigger, flagName])

  function write(value: Json) {
    setValue(flagName, true)
    setValue(fieldName, stringifyJson(value, 2), { shouldValidate: true })
  }

  if (!isJson()) return null
  const cameFitting = field.value === undefined && !firstFault(type, read(), bech32Prefix)
  if (field.value !== true && text() !== '{}' && !cameFitting) {
    return (
      <div>
        <button type="button" className="link" onClick={() => setValue(flagName, true)}>
          {t('schemas.infer.show')}
        </button>
      </div>
    )
  }
  return (
    <div ref={field.ref} className="schema-fields" data-form="inferred" tabIndex={-1}>
      <CalledContext.Provider value={kind === 'execute' ? contract : ''}>
        <SchemaForm
          {...{ type, read, write }}
          label={type.kind === 'choice' ? t('schemas.method') : t('schemas.infer.fieldsOf', { label })}
          showsAllFaults={fieldState.invalid}
          nested={{ sender: contract, fieldName, parse }}
        />
      </CalledContext.Provider>
      <InputErrorMessage error={fieldState.invalid && verdict !== true ? { message: verdict } : undefined} />
      <p className="field-note muted">{t('schemas.infer.note')}</p>
    </div>
  )
}
