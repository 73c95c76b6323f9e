import { useState } from 'react'
import { useTranslation } from 'react-i18next'
import { SECONDS_IN } from '../../core/cosmos/durationText'
import { DurationText } from '../DurationText'
import { validateInteger, validatePositive } from '../validators'
import { InputFrame } from './InputFrame'
import { UNREAD, type Input, type InputProps, useInput } from './useInput'
import type { DurationValue } from '../../core/read/fieldValues'

type Unit = keyof typeof SECONDS_IN | 'block'
type Typed = { text: string; unit: Unit }
type Props = InputProps & { allowZero?: boolean }

const TIME_UNITS = Object.keys(SECONDS_IN) as (keyof typeof SECONDS_IN)[]

/** A `wire.duration()`: a length of time or a number of blocks. */
export function DurationInput({ allowZero = false, ...props }: Props) {
  const input = useInput<DurationValue>(props, ({ count }: DurationValue) => checkCount(count, allowZero))
  const value = input.value || { unit: 'time', count: '' }
  const store = (next: DurationValue) => input.setValue(props.optional && next.count === '' ? '' : next)
  return (
    <InputFrame {...props} input={input} text={() => <DurationText duration={value} />}>
      <CountAndUnit control={input.control} value={value} units={[...TIME_UNITS, 'block']} onChange={store} />
    </InputFrame>
  )
}

/** A length of time, typed in any unit and stored as the digits of its seconds. */
export function SecondsInput({ allowZero = false, ...props }: Props) {
  const input = useInput<string>(props, (count: string) => checkCount(count, allowZero))
  const value = { unit: 'time', count: input.value ?? '' } as const
  return (
    <InputFrame {...props} input={input} text={() => <DurationText duration={value} />}>
      <CountAndUnit
        control={input.control}
        value={value}
        units={TIME_UNITS}
        onChange={({ count }) => input.setValue(count)}
      />
    </InputFrame>
  )
}

function checkCount(count: string, allowZero: boolean): true | string {
  const whole = validateInteger(count)
  return whole !== true || allowZero ? whole : validatePositive(count)
}

type BoxProps = {
  control: Input<unknown>['control']
  value: DurationValue
  units: Unit[]
  onChange(value: DurationValue): void
}

function CountAndUnit({ control, value, units, onChange }: BoxProps) {
  const { t } = useTranslation()
  const [typed, setTyped] = useState<Typed>()
  const { text, unit } = typed && means(typed, value) ? typed : inLargestUnit(value)

  function enter(next: Typed) {
    setTyped(next)
    onChange(toValue(next))
  }

  return (
    <div className="with-unit">
      <input
        {...control}
        type="text"
        inputMode="numeric"
        autoComplete="off"
        value={text}
        onChange={({ target }) => enter({ text: target.value, unit })}
      />
      <select
        aria-label={t('ui.duration.unit')}
        style={{ width: 'auto' }}
        value={unit}
        onChange={({ target }) => enter({ text, unit: target.value as Unit })}
      >
        {units.map((name) => (
          <option key={name} value={name}>
            {t(`ui.duration.units.${name}`)}
          </option>
        ))}
      </select>
    </div>
  )
}

function toValue({ text, unit }: Typed): DurationValue {
  const digits = text.trim()
  const size = unit === 'block' ? 1n : SECONDS_IN[unit]
  const count = /^\d+$/.test(digits) ? String(BigInt(digits) * size) : digits && `${UNREAD}${digits} ${unit}`
  return { unit: unit === 'block' ? 'height' : 'time', count }
}

/** An empty box keeps its unit, though an empty optional value has none. */
function means(typed: Typed, { unit, count }: DurationValue): boolean {
  const meant = toValue(typed)
  return meant.count === count && (count === '' || meant.unit === unit)
}

function inLargestUnit({ unit, count }: DurationValue): Typed {
  // Text that could not be read is kept with its unit, or "1.5 hours" would come back as "1.5 days".
  const kept = [...TIME_UNITS, 'block' as const].find((name) => count.endsWith(` ${name}`))
  const text = count.replace(UNREAD, '').slice(0, kept ? -kept.length - 1 : undefined)
  if (unit === 'height') return { text, unit: 'block' }
  if (!/^[1-9]\d*$/.test(count)) return { text, unit: kept ?? 'day' }
  const largest = TIME_UNITS.find((name) => BigInt(count) % SECONDS_IN[name] === 0n) ?? 'second'
  return { text: String(BigInt(count) / SECONDS_IN[largest]), unit: largest }
}
