import { createContext, useContext } from 'react'
import { useTranslation } from 'react-i18next'
import { isAddress } from '../../core/cosmos/address'
import { isBaseUnits } from '../../core/cosmos/amount'
import { type Json, wholeNumberDigits } from '../../core/cosmos/json'
import { Address } from '../../ui/Address'
import { useDisplay } from '../../ui/DisplayContext'
import { DurationText } from '../../ui/DurationText'
import { isNanos, TimestampText } from '../../ui/inputs/TimestampInput'
import { TokenAmount } from '../../ui/TokenAmount'
import { assetShapeOf, readAsset } from './model/assets'
import type { Path, SchemaType } from './model/SchemaType'

/** The contract that the message is for. If it is a cw20, the amounts in its methods count that token. */
export const CalledContext = createContext('')

const AMOUNT_NAME = /(^|_)(amount|allowance|balance|cap|deposit|fee|price|supply|total)$/
/** Fewer digits would be nanoseconds of a time before 1973. */
const LEAST_TIME_DIGITS = 18

type Props = { type: SchemaType; value: Json | undefined; path: Path }

function isAmount(type: SchemaType, path: Path): boolean {
  return type.kind === 'integer' && type.quoted && !type.unit && AMOUNT_NAME.test(String(path.at(-1)))
}

export function hasReading(type: SchemaType, path: Path): boolean {
  if (type.kind === 'integer') return type.unit !== undefined || isAmount(type, path)
  return type.kind === 'text' ? type.format === 'address' : assetShapeOf(type) !== undefined
}

/**
 * What a value means, if it has the type that the schema says: a date, a length of time, an
 * amount, an account.
 */
export function ValueMeaning({ type, value, path }: Props) {
  const { t } = useTranslation()
  if (!hasReading(type, path)) return null
  if (type.kind === 'text')
    return typeof value === 'string' && isAddress(value) && <Address address={value} short />
  if (type.kind !== 'integer') {
    const shape = assetShapeOf(type)
    const asset = shape && readAsset(shape, value)
    return asset && isBaseUnits(asset.amount) && <TokenAmount token={asset} amount={asset.amount} />
  }

  const digits = wholeNumberDigits(value) ?? String(value)
  if (isAmount(type, path))
    return <Amount digits={digits} isOwn={path.length === 2 && path[1] === 'amount'} />
  if (!isNanos(digits)) return null
  if (type.unit === 'seconds') return <DurationText duration={{ unit: 'time', count: digits }} />
  if (type.unit === 'timestamp') return <TimestampText nanos={digits} />
  return (
    digits.length >= LEAST_TIME_DIGITS && (
      <span>
        {t('schemas.ifNanos')} <TimestampText nanos={digits} />
      </span>
    )
  )
}

function Amount({ digits, isOwn }: { digits: string; isOwn: boolean }) {
  const { t } = useTranslation()
  const contract = useContext(CalledContext)
  const token = useDisplay().useToken({ type: 'cw20', denom: isOwn ? contract : '' })
  if (token?.symbol && isBaseUnits(digits)) return <TokenAmount token={token} amount={digits} detailed />
  return <span className="muted">{t('schemas.inBaseUnits')}</span>
}
