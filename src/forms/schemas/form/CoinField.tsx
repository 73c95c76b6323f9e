import { useEffect } from 'react'
import { FormProvider, useForm } from 'react-hook-form'
import { useTranslation } from 'react-i18next'
import type { Coin } from '../../../core/cosmos/coin'
import { type Json, jsonAt } from '../../../core/cosmos/json'
import { AmountInput } from '../../../ui/inputs/AmountInput'
import { TokenInput } from '../../../ui/inputs/TokenInput'
import type { Path, SchemaType } from '../model/SchemaType'
import { useFormState } from './FormState'

export function isCoin(type: SchemaType, value: Json | undefined): value is Coin {
  const hasBoth = ['denom', 'amount'].every((key) => typeof jsonAt(value, key) === 'string')
  return type.kind === 'struct' && type.role === 'coin' && hasBoth && Object.keys(value ?? {}).length === 2
}

/** The inputs that every other coin has. They need a form, so they get a small one that reports each change. */
export function CoinField({ path, coin }: { path: Path; coin: Coin }) {
  const { t } = useTranslation()
  const { setAt, showsAllFaults } = useFormState()
  const form = useForm<Coin>({ defaultValues: coin, mode: 'onTouched' })
  const { denom, amount } = form.watch()

  useEffect(() => {
    if (denom !== coin.denom || amount !== coin.amount) setAt(path, { denom, amount })
  })
  useEffect(() => {
    if (showsAllFaults) void form.trigger()
  }, [form, showsAllFaults, denom, amount])

  return (
    <FormProvider {...form}>
      <div className="field-row">
        <TokenInput fieldName="denom" type="native" label={t('ui.coins.token')} required />
        <AmountInput
          fieldName="amount"
          token={{ type: 'native', denom }}
          label={t('ui.coins.amount')}
          allowZero
          required
        />
      </div>
    </FormProvider>
  )
}
