import { isAddress } from '../../core/cosmos/address'
import { isBaseUnits } from '../../core/cosmos/amount'
import { type Json, jsonAt, wholeNumberDigits } from '../../core/cosmos/json'
import { Address } from '../../ui/Address'
import { DurationText } from '../../ui/DurationText'
import { isNanos, TimestampText } from '../../ui/inputs/TimestampInput'
import { TokenAmount } from '../../ui/TokenAmount'
import type { SchemaType } from './model/SchemaType'

export function hasReading(type: SchemaType): boolean {
  if (type.kind === 'integer') return type.unit !== undefined
  return type.kind === 'text' ? type.format === 'address' : type.kind === 'struct' && type.role === 'coin'
}

/** What a value means, if it has the type that the schema says: a date, a length of time, a coin, an account. */
export function Reading({ type, value }: { type: SchemaType; value: Json | undefined }) {
  if (!hasReading(type)) return null
  if (type.kind === 'text')
    return typeof value === 'string' && isAddress(value) && <Address address={value} short />
  if (type.kind !== 'integer') {
    const [denom, amount] = [jsonAt(value, 'denom'), jsonAt(value, 'amount')]
    const isCoin = typeof denom === 'string' && typeof amount === 'string' && isBaseUnits(amount)
    return isCoin && <TokenAmount token={{ type: 'native', denom }} amount={amount} />
  }

  const digits = wholeNumberDigits(value) ?? String(value)
  if (!isNanos(digits)) return null
  return type.unit === 'timestamp' ? (
    <TimestampText nanos={digits} />
  ) : (
    <DurationText duration={{ unit: 'time', count: digits }} />
  )
}
