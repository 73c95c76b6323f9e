import type { TFunction } from 'i18next'
import { useTranslation } from 'react-i18next'
import { isAddress } from '../../core/cosmos/address'
import { formatPercent } from '../../core/cosmos/decimal'
import { isJsonObject, type Json, type JsonObject, stringifyJson } from '../../core/cosmos/json'
import { integerAt, textAt } from '../../core/cosmos/readJson'
import { Address } from '../../ui/Address'
import { DurationText } from '../../ui/DurationText'
import { SafeText } from '../../ui/SafeText'
import { TokenAmount } from '../../ui/TokenAmount'

const REFUNDS = ['always', 'only_passed', 'never']

/** A field goes by its name on the wire where Docket has no words for it. */
export function fieldLabel(t: TFunction, path: string[]): string {
  const label = (key: string) => (/^[a-z\d_]+$/.test(key) ? t(`review.fields.${key}`, key) : key)
  // A threshold's kind is the same on both sides wherever a path goes through it.
  const named = path[0] === 'threshold' && path.length > 2 ? path.slice(2) : path
  return named.map(label).join(' › ')
}

/** A value of a contract's config, in words where its shape is a known one. Nothing in it is left out. */
export function FieldValue({ name, value }: { name?: string; value: Json | undefined }) {
  const { t } = useTranslation()
  if (value === null || value === undefined) return <em className="muted">{t('ui.none')}</em>
  if (name === 'refund_policy' && typeof value === 'string' && REFUNDS.includes(value))
    return t(`review.refunds.${value}`)
  if (typeof value === 'boolean') return t(value ? 'ui.yes' : 'ui.no')
  if (value === '' || (Array.isArray(value) && value.length === 0))
    return <em className="muted">{t('ui.empty')}</em>
  if (typeof value === 'string')
    return isAddress(value) ? <Address address={value} /> : <SafeText>{value}</SafeText>
  if (isJsonObject(value)) return <ObjectValue value={value} />
  if (!Array.isArray(value)) return stringifyJson(value)
  return value.map((item, index) => (
    <div key={index}>
      <FieldValue value={item} />
    </div>
  ))
}

function ObjectValue({ value }: { value: JsonObject }) {
  const { t, i18n } = useTranslation()
  const keys = Object.keys(value)
  const only = keys.length === 1 ? keys[0] : undefined
  const count = only && integerAt(value, only)?.toString()
  if ((only === 'time' || only === 'height') && count)
    return <DurationText duration={{ unit: only, count }} />
  const percent = only === 'percent' && formatPercent(textAt(value, only), i18n.language)
  if (percent) return `${percent}%`
  if (only && stringifyJson(value[only]) === '{}') return <SafeText>{fieldLabel(t, [only])}</SafeText>

  const { denom, amount, ...others } = value
  const type = (['native', 'cw20'] as const).find((one) => textAt(denom, one) !== undefined)
  const isAmount = type !== undefined && typeof amount === 'string' && Object.keys(denom ?? {}).length === 1
  return (
    <>
      {isAmount && <TokenAmount token={{ type, denom: textAt(denom, type) ?? '' }} amount={amount} />}
      {Object.entries(isAmount ? others : value).map(([key, field]) => (
        <div key={key} className="field-value">
          <span className="muted">
            <SafeText>{fieldLabel(t, [key])}</SafeText>:
          </span>{' '}
          <FieldValue name={key} value={field} />
        </div>
      ))}
    </>
  )
}
