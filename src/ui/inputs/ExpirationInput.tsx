import { useTranslation } from 'react-i18next'
import { validateInteger } from '../validators'
import { InputFrame } from './InputFrame'
import { DateTimeBox, isNanos, TimestampText } from './TimestampInput'
import { type InputProps, useInput } from './useInput'
import type { ExpirationValue } from '../../core/read/fieldValues'

const KINDS = ['never', 'at_time', 'at_height'] as const

/** A `wire.expiration()`: never, a moment or a block. Where it is `optional`, it can also be left unset. */
export function ExpirationInput({ unsetLabel, ...props }: InputProps & { unsetLabel?: string }) {
  const { t } = useTranslation()
  const input = useInput<ExpirationValue>(props, ({ kind, at }: ExpirationValue) => {
    if (kind === 'at_time') return isNanos(at) || t('validation.timestamp')
    return kind === 'never' || validateInteger(at)
  })
  const { value, control } = input
  const boxProps = {
    'aria-label': value ? t(`ui.expiration.${value.kind}`) : undefined,
    onBlur: control.onBlur,
  }

  return (
    <InputFrame {...props} input={input} text={() => value && <ExpirationValueText expiration={value} />}>
      <select
        {...control}
        value={value?.kind ?? ''}
        onChange={({ target }) => {
          const kind = KINDS.find((name) => name === target.value)
          input.setValue(kind ? { kind, at: '' } : '')
        }}
      >
        {props.optional && <option value="">{unsetLabel ?? t('ui.none')}</option>}
        {KINDS.map((kind) => (
          <option key={kind} value={kind}>
            {t(`ui.expiration.${kind}`)}
          </option>
        ))}
      </select>
      {value?.kind === 'at_time' && (
        <DateTimeBox
          control={boxProps}
          nanos={value.at}
          onChange={(at) => input.setValue({ ...value, at })}
        />
      )}
      {value?.kind === 'at_height' && (
        <input
          {...boxProps}
          type="text"
          inputMode="numeric"
          value={value.at}
          onChange={({ target }) =>
            input.setValue({ ...value, at: target.value.trim().replace(/^0+(?=\d+$)/, '') })
          }
        />
      )}
    </InputFrame>
  )
}

function ExpirationValueText({ expiration: { kind, at } }: { expiration: ExpirationValue }) {
  const { t } = useTranslation()
  if (kind === 'at_time') return <TimestampText nanos={at} />
  return kind === 'never' ? t('ui.never') : t('ui.atBlock', { height: at })
}
