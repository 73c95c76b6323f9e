import { useWatch } from 'react-hook-form'
import { useTranslation } from 'react-i18next'
import { revealInvisible } from '../../core/cosmos/invisible'
import { validatorPrefix } from '../../core/cosmos/validatorAddress'
import { CoinList } from '../../ui/CoinList'
import { useDisplay } from '../../ui/DisplayContext'
import { Fact } from '../../ui/Fact'
import { AddressInput } from '../../ui/inputs/AddressInput'
import type { InputProps } from '../../ui/inputs/useInput'
import { SafeText } from '../../ui/SafeText'
import { useActionOptions } from '../../actionBase/useActions'
import { delegationsSelector, validatorsSelector } from '../../state/chainModules'
import { useLocal } from '../lookups/useLocal'

type Props = InputProps & {
  /** Offers only the validators that the sender has stake with. */
  staked?: boolean
}

/** A validator's address, picked by name or typed. */
export function ValidatorInput({ staked = false, ...props }: Props) {
  const { t } = useTranslation()
  const { address: sender } = useActionOptions()
  const { bech32Prefix } = useDisplay()
  const address = useWatch({ name: props.fieldName }) as string
  const validators = useLocal(validatorsSelector()) ?? []
  const delegations = useLocal(!props.disabled && sender !== '' && delegationsSelector(sender))
  const stakeWith = (validator: string) => delegations?.find((one) => one.validator === validator)
  const offered = validators.filter((one) => (staked && delegations ? stakeWith(one.address) : one.active))
  const suggestions = offered.map((one) => ({ address: one.address, note: revealInvisible(one.moniker) }))
  const chosen = validators.find((one) => one.address === address)
  const stake = stakeWith(address)

  return (
    <>
      <AddressInput
        {...props}
        prefix={bech32Prefix ? validatorPrefix(bech32Prefix) : null}
        suggestions={suggestions.length > 0 ? suggestions : undefined}
      />
      {chosen && (
        <Fact label={t('chainActions.moniker')}>
          <SafeText>{chosen.moniker}</SafeText>{' '}
          {!chosen.active && <span className="tag">{t('chainActions.inactive')}</span>}
        </Fact>
      )}
      {stake && (
        <Fact label={t('chainActions.staked')}>
          <CoinList coins={[stake]} />
        </Fact>
      )}
    </>
  )
}
