import { useEffect, useRef } from 'react'
import { FormProvider, useForm } from 'react-hook-form'
import { useTranslation } from 'react-i18next'
import { AmountInput } from '../../../ui/inputs/AmountInput'
import { TokenInput } from '../../../ui/inputs/TokenInput'
import { type Asset, type AssetShape, writeAsset } from '../model/assets'
import type { Path } from '../model/SchemaType'
import { useFormState } from './FormState'

type Props = { path: Path; shape: AssetShape; asset: Asset }

const KEEP = { keepErrors: true, keepTouched: true }

/**
 * Edits an amount with the usual token and amount inputs. Those need a form, so they get a small one that
 * reports each edit.
 */
export function AssetField({ path, shape, asset }: Props) {
  const { t } = useTranslation()
  const { setAt, showsAllFaults } = useFormState()
  const form = useForm<Asset>({ values: asset, resetOptions: KEEP, mode: 'onTouched' })
  const { type, denom, amount } = form.watch()
  const report = useRef<() => void>(undefined)
  report.current = () => setAt(path, writeAsset(shape, form.getValues()))

  // Only an edit has a field's name. A value that comes from outside has none, and is not written back.
  useEffect(() => form.watch((_, { name }) => name && report.current?.()).unsubscribe, [form])
  useEffect(() => {
    if (showsAllFaults) void form.trigger()
  }, [form, showsAllFaults, denom, amount])

  const offered = shape.cw20 ? { typeFieldName: 'type' } : { type: 'native' as const }
  return (
    <FormProvider {...form}>
      <div className="field-row">
        <TokenInput
          fieldName="denom"
          {...offered}
          label={t(shape.cw20 ? 'schemas.token' : 'ui.coins.token')}
          required
        />
        <AmountInput
          fieldName="amount"
          token={{ type, denom }}
          label={t('ui.coins.amount')}
          allowZero
          required
        />
      </div>
    </FormProvider>
  )
}
