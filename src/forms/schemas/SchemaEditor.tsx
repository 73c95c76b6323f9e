import { useState } from 'react'
import { useFormContext, useWatch } from 'react-hook-form'
import { useTranslation } from 'react-i18next'
import { type Json, parseJson, stringifyJson } from '../../core/cosmos/json'
import { useFollower } from '../../editor/live/useFollower'
import { useDisplay } from '../../ui/DisplayContext'
import { InputErrorMessage } from '../../ui/inputs/InputErrorMessage'
import { JsonInput } from '../../ui/inputs/JsonInput'
import { type InputProps, useInput } from '../../ui/inputs/useInput'
import { Notice } from '../../ui/Notice'
import { validateJSON } from '../../ui/validators'
import { describeFault, describeOrigin } from './describe'
import { SchemaForm } from './form/SchemaForm'
import { blankOf } from './model/editing'
import { firstFault } from './model/faults'
import type { MessageKind } from './model/readSchema'
import type { SchemaType } from './model/SchemaType'
import { CalledContext } from './ValueMeaning'
import type { KnownSchema } from './useKnownSchema'
import { useLoadedSchema } from './useLoadedSchema'
import './schemas.css'

const VIEWS = ['form', 'json', 'unchecked'] as const

type Props = { input: InputProps; kind: MessageKind; contract?: string; known: KnownSchema }

/**
 * Edits one JSON text as a form or as JSON, with a third mode for a message that is right
 * although the schema rejects it.
 */
export default function SchemaEditor({ input, kind, contract, known }: Props) {
  const { t } = useTranslation()
  const { bech32Prefix } = useDisplay()
  const { schema, error } = useLoadedSchema(known.schema)
  const { getValues } = useFormContext()
  useWatch({ name: input.fieldName })
  const isJson = validateJSON(getValues(input.fieldName)) === true
  const [wanted, setWanted] = useState<(typeof VIEWS)[number]>(isJson ? 'form' : 'json')
  const view = wanted === 'form' && !isJson ? 'json' : wanted
  const type = schema?.types[kind]

  function fits(text: string): true | string {
    if (!type || view === 'unchecked' || validateJSON(text) !== true) return true
    const fault = firstFault(type, parseJson(text), bech32Prefix)
    return fault ? describeFault(fault) : true
  }

  return (
    <>
      {type && (
        <div className="schema-bar">
          <div className="schema-views" role="group" aria-label={t('schemas.view')}>
            {VIEWS.map((name) => (
              <button
                key={name}
                type="button"
                aria-pressed={name === view}
                disabled={name === 'form' && !isJson}
                onClick={() => setWanted(name)}
              >
                {t(`schemas.views.${name}`)}
              </button>
            ))}
          </div>
          <span className="muted">{describeOrigin(schema, known)}</span>
        </div>
      )}
      {type && view === 'form' ? (
        <CalledContext.Provider value={contract ?? ''}>
          <FormView {...input} validation={[fits]} type={type} sender={contract ?? ''} />
        </CalledContext.Provider>
      ) : (
        <JsonInput {...input} validation={[fits]} />
      )}
      {error && <Notice tone="warning">{t('schemas.unusable', { reason: error })}</Notice>}
      {schema && !type && <Notice>{t('schemas.lacksMessage', { kind })}</Notice>}
    </>
  )
}

function FormView({ type, sender, ...props }: InputProps & { type: SchemaType; sender: string }) {
  const { t } = useTranslation()
  const { getValues } = useFormContext()
  const input = useInput<string>(props)
  const read = () => parseJson(getValues(props.fieldName) as string)
  const write = (value: Json) => input.setValue(stringifyJson(value, 2))

  // A new action's message is {}, which lacks the fields that the form needs.
  useFollower(props.fieldName, (valueAt) =>
    type.kind === 'struct' && valueAt(props.fieldName) === '{}' && firstFault(type, {}, '')
      ? { [props.fieldName]: stringifyJson(blankOf(type), 2) }
      : {},
  )

  return (
    <div ref={input.control.ref} className="schema-fields" tabIndex={-1}>
      <SchemaForm
        {...{ type, read, write }}
        label={type.kind === 'choice' ? t('schemas.method') : (props.label ?? '')}
        showsAllFaults={input.error !== undefined}
        nested={{ sender, fieldName: props.fieldName, parse: parseJson }}
      />
      <InputErrorMessage error={input.error} />
    </div>
  )
}
