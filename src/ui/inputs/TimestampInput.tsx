import { useTranslation } from 'react-i18next'
import { nanosToMillis } from '../../core/cosmos/expiration'
import { Time } from '../Time'
import { validateInteger } from '../validators'
import { InputFrame } from './InputFrame'
import { UNREAD, type Input, type InputProps, useInput } from './useInput'
import { useTypedText } from './useTypedText'

/** A `wire.timestamp()`: a moment, picked in local time and stored in nanoseconds since the Unix epoch. */
export function TimestampInput(props: InputProps) {
  const { t } = useTranslation()
  const input = useInput<string>(props, (nanos: string) => isNanos(nanos) || t('validation.timestamp'))
  const nanos = input.value ?? ''
  return (
    <InputFrame {...props} input={input} text={() => <TimestampText nanos={nanos} />}>
      <DateTimeBox control={input.control} nanos={nanos} onChange={input.setValue} />
    </InputFrame>
  )
}

/** The reader's local time, and then UTC down to the last nanosecond. */
export function TimestampText({ nanos }: { nanos: string }) {
  if (!isNanos(nanos)) return nanos
  return (
    <>
      <Time millis={nanosToMillis(nanos)} /> <span className="muted">({exactUtc(nanos)})</span>
    </>
  )
}

type BoxProps = { control: Partial<Input<unknown>['control']>; nanos: string; onChange(nanos: string): void }

export function DateTimeBox({ control, nanos, onChange }: BoxProps) {
  const [text, setText] = useTypedText(nanos, toLocalText)

  function enter({ value, validity }: HTMLInputElement) {
    const millis = new Date(value).getTime()
    const unread = value !== '' || validity.badInput ? UNREAD : ''
    const stored = millis >= 0 ? String(BigInt(millis) * 1_000_000n) : unread
    setText(value, stored)
    onChange(stored)
  }

  return (
    <>
      <input
        {...control}
        type="datetime-local"
        step={1}
        value={text}
        onChange={({ target }) => enter(target)}
        onBlur={({ target }) => {
          // Check on blur too, since a half-typed date fires no change event.
          if (target.value === '') enter(target)
          control.onBlur?.()
        }}
      />
      {isNanos(nanos) && <div className="field-note muted">{exactUtc(nanos)}</div>}
    </>
  )
}

export function isNanos(value: string): boolean {
  return validateInteger(value) === true
}

function exactUtc(nanos: string): string {
  const seconds = new Date(nanosToMillis(nanos)).toISOString().slice(0, 19).replace('T', ' ')
  const fraction = `.${nanos.padStart(9, '0').slice(-9)}`.replace(/\.?0*$/, '')
  return `${seconds}${fraction} UTC`
}

function toLocalText(nanos: string): string {
  if (!isNanos(nanos)) return ''
  const date = new Date(nanosToMillis(nanos))
  return new Date(date.getTime() - date.getTimezoneOffset() * 60_000).toISOString().slice(0, 19)
}
