import { useId, useState } from 'react'
import { useTranslation } from 'react-i18next'
import { normalizeAddress } from '../../../core/cosmos/address'
import { revealInvisible } from '../../../core/cosmos/invisible'
import { type Json, jsonAt, parseJson, stringifyJson } from '../../../core/cosmos/json'
import { Disclosure } from '../../../ui/Disclosure'
import { useDisplay } from '../../../ui/DisplayContext'
import { DateTimeBox } from '../../../ui/inputs/TimestampInput'
import { useTypedText } from '../../../ui/inputs/useTypedText'
import { validateJSON } from '../../../ui/validators'
import { UNREAD_KEY } from '../model/faults'
import type { ScalarType } from '../model/SchemaType'
import { ValueMeaning } from '../ValueMeaning'
import { type FieldProps, isUnset, useFormState } from './FormState'
import { ControlFrame } from './frames'

const JSON_NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?$/

export function ScalarField(props: FieldProps<ScalarType>) {
  const { t } = useTranslation()
  const { setAt } = useFormState()
  const { type, value, path, onClear } = props
  const [text, setText] = useTypedText(String(value ?? ''), (stored) => stored)
  // happy-dom cannot look up a list whose id has colons.
  const listId = useId().replaceAll(':', '')
  // Offer addresses only after focus, or each of a long form's boxes would hold the whole address book.
  const [wasFocused, setFocused] = useState(false)
  const format =
    type.kind === 'integer' ? (type.unit ?? type.kind) : type.kind === 'text' ? type.format : type.kind

  function enter(typed: string) {
    const stored = toWire(type, typed)
    setText(typed, String(stored))
    if (stored === '' && onClear) onClear()
    else setAt(path, stored)
  }

  if (format === 'timestamp') {
    return (
      <ControlFrame {...props}>
        {(control) => <DateTimeBox control={control} nanos={text} onChange={enter} />}
      </ControlFrame>
    )
  }
  // Plain text may have line breaks, which a one-line box would drop.
  const Box = format === undefined ? 'textarea' : 'input'
  const offersAddresses = format === 'address' && wasFocused
  // An empty box leaves an optional field out, and some contracts take empty text to mean "erase it".
  const emptyText = format === undefined && onClear && text === '' && (
    <label className="schema-empty">
      <input
        type="checkbox"
        checked={value === ''}
        onChange={({ target }) => (target.checked ? setAt(path, '') : onClear())}
      />
      {t('schemas.sendEmpty')}
    </label>
  )
  return (
    <ControlFrame {...props} note={emptyText || <ValueMeaning {...{ type, value, path }} />}>
      {(control) => (
        <>
          <Box
            {...control}
            className={format && 'mono'}
            rows={format ? undefined : Math.min(text.split('\n').length, 12)}
            autoComplete="off"
            autoCapitalize="none"
            spellCheck={false}
            placeholder={
              onClear && value === '' ? t('ui.empty') : format && t(`schemas.placeholder.${format}`)
            }
            list={offersAddresses ? listId : undefined}
            value={text}
            onFocus={() => setFocused(true)}
            onChange={(event) => enter(event.target.value)}
          />
          {offersAddresses && <AddressSuggestions id={listId} />}
          {format === 'perhapsTimestamp' && (
            <Disclosure summary={t('schemas.pickNanos')}>
              <DateTimeBox
                control={{ ...control, id: `${control.id}-time`, 'aria-label': t('schemas.pickNanos') }}
                nanos={text}
                onChange={enter}
              />
            </Disclosure>
          )}
        </>
      )}
    </ControlFrame>
  )
}

/** Text that is not a number stays a string, so it is kept, and refused. */
function toWire(type: ScalarType, typed: string): Json {
  if (type.kind === 'text') return type.format === 'address' ? normalizeAddress(typed) : typed
  const text = typed.trim().replace(/^0+(?=\d)/, '')
  const isBare = type.kind === 'float' || (type.kind === 'integer' && !type.quoted)
  return isBare && JSON_NUMBER.test(text) ? parseJson(text) : text
}

/** A list rather than a tick box, since "not set" and "no" are different messages. */
export function BooleanField(props: FieldProps) {
  const { t } = useTranslation()
  const { setAt } = useFormState()
  const { value, path, onClear } = props
  return (
    <ControlFrame {...props}>
      {(control) => (
        <select
          {...control}
          value={String(value ?? '')}
          onChange={({ target }) =>
            target.value === '' ? onClear?.() : setAt(path, target.value === 'true')
          }
        >
          {(onClear || isUnset(value)) && (
            <option value="">{t(onClear ? 'schemas.notSet' : 'schemas.choose')}</option>
          )}
          <option value="true">{t('ui.yes')}</option>
          <option value="false">{t('ui.no')}</option>
        </select>
      )}
    </ControlFrame>
  )
}

/** For a value that the schema says nothing about. */
export function AnyField(props: FieldProps) {
  const { t } = useTranslation()
  const { setAt } = useFormState()
  const { value, path, onClear } = props
  const stored = value === undefined ? '' : stringifyJson(value, 2)
  const [text, setText] = useTypedText(stored, () => String(jsonAt(value, UNREAD_KEY) ?? stored))

  function enter(typed: string) {
    if (typed === '' && onClear) return onClear()
    const next = validateJSON(typed) === true ? parseJson(typed) : { [UNREAD_KEY]: typed }
    setText(typed, stringifyJson(next, 2))
    setAt(path, next)
  }

  return (
    <ControlFrame {...props}>
      {(control) => (
        <textarea
          {...control}
          className="mono"
          rows={3}
          spellCheck={false}
          placeholder={t('schemas.placeholder.json')}
          value={text}
          onChange={(event) => enter(event.target.value)}
        />
      )}
    </ControlFrame>
  )
}

/** The addresses that have a name, for the box whose `list` is `id`. */
function AddressSuggestions({ id }: { id: string }) {
  const { named = [] } = useDisplay()
  return (
    <datalist id={id}>
      {named.map(({ address, name }) => (
        <option key={address} value={address} label={revealInvisible(name)} />
      ))}
    </datalist>
  )
}
