import { fromBase64, fromUtf8, toBase64, toUtf8 } from '@cosmjs/encoding'
import { useState } from 'react'
import { useTranslation } from 'react-i18next'
import { validateJSON } from '../../../ui/validators'
import type { TypeOf } from '../model/SchemaType'
import { type FieldProps, useFormState } from './FormState'
import { ControlFrame } from './frames'

/** Bytes, typed as the text that they hold, which is mostly another message, or else as base64. */
export function BinaryField(props: FieldProps<TypeOf<'text'>>) {
  const { t } = useTranslation()
  const { setAt } = useFormState()
  const { value, path, label, onClear } = props
  const base64 = String(value ?? '')
  const text = textIn(base64)
  const [prefersText, setPrefersText] = useState(text !== undefined)
  const asText = prefersText && text !== undefined
  const jsonFault = asText && /^\s*[[{]/.test(text) && validateJSON(text)

  function enter(typed: string) {
    setPrefersText(asText)
    if (typed === '' && onClear) onClear()
    else setAt(path, asText ? toBase64(toUtf8(typed)) : typed.replace(/\s/g, ''))
  }

  return (
    <ControlFrame
      {...props}
      note={typeof jsonFault === 'string' && <span className="warning-text">{jsonFault}</span>}
    >
      {(control) => (
        <>
          <textarea
            {...control}
            className="mono"
            rows={3}
            spellCheck={false}
            placeholder={onClear && value === '' ? t('ui.empty') : undefined}
            value={asText ? text : base64}
            onChange={(event) => enter(event.target.value)}
          />
          <select
            aria-label={t('schemas.binary.typedAs', { label })}
            value={asText ? 'text' : 'base64'}
            onChange={(event) => setPrefersText(event.target.value === 'text')}
          >
            <option value="text" disabled={text === undefined}>
              {t('schemas.binary.text')}
            </option>
            <option value="base64">{t('schemas.binary.base64')}</option>
          </select>
        </>
      )}
    </ControlFrame>
  )
}

/** Undefined unless a text box can hold the bytes exactly. */
function textIn(base64: string): string | undefined {
  try {
    const text = fromUtf8(fromBase64(base64))
    return toBase64(toUtf8(text)) === base64 && !/[^\P{Cc}\n\t]/u.test(text) ? text : undefined
  } catch {
    return undefined
  }
}
