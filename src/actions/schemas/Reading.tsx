import { useTranslation } from 'react-i18next'
import { isAddress } from '../../cosmos/address'
import { isBaseUnits } from '../../cosmos/amount'
import { nanosToMillis } from '../../cosmos/expiration'
import { type Json, jsonAt, wholeNumberDigits } from '../../cosmos/json'
import { Address } from '../../ui/Address'
import { Time } from '../../ui/Time'
import { TokenAmount } from '../../ui/TokenAmount'
import type { SchemaType } from './model/SchemaType'

const SECONDS_IN = { day: 86_400n, hour: 3_600n, minute: 60n, second: 1n }

export function hasReading(type: SchemaType): boolean {
  if (type.kind === 'integer') return type.unit !== undefined
  return type.kind === 'text' ? type.format === 'address' : type.kind === 'struct' && type.role === 'coin'
}

/** What a value means, if it has the type that the schema says: a date, a length of time, a coin, an account. */
export function Reading({ type, value }: { type: SchemaType; value: Json | undefined }) {
  const { i18n } = useTranslation()
  if (!hasReading(type)) return null
  if (type.kind === 'text')
    return typeof value === 'string' && isAddress(value) && <Address address={value} short />
  if (type.kind !== 'integer') {
    const [denom, amount] = [jsonAt(value, 'denom'), jsonAt(value, 'amount')]
    const isCoin = typeof denom === 'string' && typeof amount === 'string' && isBaseUnits(amount)
    return isCoin && <TokenAmount token={{ type: 'native', denom }} amount={amount} />
  }

  const digits = wholeNumberDigits(value) ?? String(value)
  if (!/^\d{1,20}$/.test(digits)) return null
  if (type.unit === 'timestamp') return <Time millis={nanosToMillis(digits)} />
  const seconds = BigInt(digits)
  const [unit, size] = Object.entries(SECONDS_IN).find(([, length]) => seconds % length === 0n) ?? [
    'second',
    1n,
  ]
  return (seconds / size).toLocaleString(i18n.language, { style: 'unit', unit, unitDisplay: 'long' })
}
