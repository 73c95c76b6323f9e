import { useRef, useState } from 'react'
import { useTranslation } from 'react-i18next'
import { revealInvisible } from '../../../core/cosmos/invisible'
import { type Json, jsonAt, sameJson } from '../../../core/cosmos/json'
import { JsonView } from '../../../ui/JsonView'
import { SafeText } from '../../../ui/SafeText'
import { blankOf } from '../model/editing'
import { partsOf } from '../model/faults'
import type { TypeOf } from '../model/SchemaType'
import { type FieldProps, useFormState } from './FormState'
import { RemoveButton } from './frames'

/** The fields of a struct or tuple, and any key that the value has besides. */
export function PartFields({ type, value, path, label }: FieldProps) {
  const { setAt, Field } = useFormState()
  const fields = type.kind === 'struct' ? type.fields : []
  const isTag = (key: string | number, held?: Json) =>
    fields.some((field) => field.key === key && field.tag !== undefined && sameJson(field.tag, held))

  return partsOf(type, value).map((part) => {
    const place = { value: part.value, path: [...path, part.step], label: labelOf(label, part.step) }
    if (isTag(part.step, part.value)) return null
    if (!part.type)
      return <UnknownKey key={part.step} {...place} isRefused={type.kind === 'struct' && type.closed} />
    const onClear = part.required ? undefined : () => setAt(place.path, undefined)
    return <Field key={part.step} {...place} type={part.type} onClear={onClear} />
  })
}

export function ListField({ type, value, path, label }: FieldProps<TypeOf<'list'>>) {
  const { t } = useTranslation()
  const { setAt, Field } = useFormState()
  const items = value as Json[]
  // Keep each row's key when an earlier row is removed, or it would inherit that row's state.
  const [removed, setRemoved] = useState<number[]>([])
  const keyOf = (index: number) => removed.reduce((key, gone) => (gone <= key ? key + 1 : key), index)
  const addButton = useRef<HTMLButtonElement>(null)

  function remove(index: number) {
    setRemoved([...removed, keyOf(index)].sort((a, b) => a - b))
    setAt([...path, index], undefined)
    addButton.current?.focus()
  }

  return (
    <>
      {items.map((item, index) => (
        <Field
          key={keyOf(index)}
          type={type.item()}
          value={item}
          path={[...path, index]}
          label={labelOf(label, index)}
          remove={<RemoveButton label={labelOf(label, index)} onClick={() => remove(index)} />}
        />
      ))}
      <button
        ref={addButton}
        type="button"
        onClick={() => setAt([...path, items.length], blankOf(type.item()))}
      >
        {t('schemas.addTo', { label: revealInvisible(label) })}
      </button>
    </>
  )
}

/** A key is typed before its entry is added, since JSON cannot hold the same key twice even for a moment. */
export function MapField({ type, value, path, label }: FieldProps<TypeOf<'map'>>) {
  const { t } = useTranslation()
  const { setAt, Field } = useFormState()
  const [key, setKey] = useState('')
  const isTaken = jsonAt(value, key) !== undefined

  function add() {
    if (key === '' || isTaken) return
    setAt([...path, key], blankOf(type.value()))
    setKey('')
  }

  return (
    <>
      {partsOf(type, value).map(({ step, value: entry }) => (
        <Field
          key={step}
          type={type.value()}
          value={entry}
          path={[...path, step]}
          label={String(step)}
          remove={<RemoveButton label={String(step)} onClick={() => setAt([...path, step], undefined)} />}
        />
      ))}
      <div className="with-unit">
        <input
          type="text"
          aria-label={t('schemas.newKeyOf', { label })}
          placeholder={t('schemas.newKey')}
          value={key}
          onChange={(event) => setKey(event.target.value)}
          onKeyDown={(event) => {
            if (event.key !== 'Enter') return
            event.preventDefault()
            add()
          }}
        />
        <button type="button" aria-disabled={key === '' || isTaken} onClick={add}>
          {t('schemas.addTo', { label: revealInvisible(label) })}
        </button>
      </div>
      {isTaken && key !== '' && <span className="warning-text">{t('validation.repeated')}</span>}
    </>
  )
}

function UnknownKey({ value, path, label, isRefused }: Omit<FieldProps, 'type'> & { isRefused: boolean }) {
  const { t } = useTranslation()
  const { setAt } = useFormState()
  return (
    <div className="field">
      <div className="field-head">
        <span className="input-label">
          <SafeText>{label}</SafeText>
        </span>
        <RemoveButton label={label} onClick={() => setAt(path, undefined)} />
      </div>
      <JsonView value={value ?? null} />
      <span className={isRefused ? 'input-error' : 'field-note warning-text'}>
        {t('schemas.fault.unknownKey')}
      </span>
    </div>
  )
}

function labelOf(parent: string, step: string | number): string {
  return typeof step === 'number' ? `${parent} ${step + 1}` : step
}
