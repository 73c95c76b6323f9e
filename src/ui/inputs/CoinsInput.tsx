import { useFormContext, useWatch } from 'react-hook-form'
import { useTranslation } from 'react-i18next'
import type { Coin } from '../../core/cosmos/coin'
import { useShown } from '../Shown'
import { AmountInput } from './AmountInput'
import { ListInput, type ListRow } from './ListInput'
import { TokenInput } from './TokenInput'
import type { InputProps } from './useInput'

/** A list of native coins, such as the funds of a call. */
export function CoinsInput(props: InputProps) {
  const { t } = useTranslation()
  return (
    <ListInput {...props} addLabel={t('ui.coins.add')} newRow={{ denom: '', amount: '' }}>
      {(row) => <CoinRow listName={props.fieldName} {...row} />}
    </ListInput>
  )
}

function CoinRow({ listName, index, field, moveTo }: ListRow & { listName: string }) {
  const { t } = useTranslation()
  const { getValues } = useFormContext()
  const denom = (useWatch({ name: field('denom').fieldName }) as string | undefined) ?? ''
  const others = () => (getValues(listName) as Coin[]).filter((_, position) => position !== index)
  const amount = field('amount')
  // The denom counts as shown, since a reader sees it with the amount.
  useShown(field('denom').fieldName)

  return (
    <>
      <TokenInput
        {...field('denom')}
        type="native"
        label={t('ui.coins.token')}
        validation={[
          (value: string) => others().every((coin) => coin.denom !== value) || t('validation.repeated'),
        ]}
        // Chains want coins sorted by denom, and the order on screen is the order that is sent.
        onPick={(picked) =>
          moveTo(others().filter((coin) => coin.denom !== '' && coin.denom < picked).length)
        }
      />
      <AmountInput
        {...amount}
        label={amount.disabled ? undefined : t('ui.coins.amount')}
        token={{ type: 'native', denom }}
        showBalance
      />
    </>
  )
}
