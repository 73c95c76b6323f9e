import { fromBase64 } from '@cosmjs/encoding'
import { CoinList } from '../../../ui/CoinList'
import { AmountInput } from '../../../ui/inputs/AmountInput'
import { PercentInput } from '../../../ui/inputs/PercentInput'
import { TextInput } from '../../../ui/inputs/TextInput'
import { CoinInput } from '../../../ui/inputs/CoinInput'
import { OwnValidator } from '../OwnValidator'
import { validateBase64 } from '../../../ui/inputs/validateBase64'
import type { ActionComponentProps } from '../../../actionBase/types'
import { useActionForm } from '../../../actionBase/useActionForm'
import type { CreateValidatorData } from './spec'

export default function CreateValidatorComponent(props: ActionComponentProps<CreateValidatorData>) {
  const { field, lead, text } = useActionForm(props)
  const { signer, moniker, denom } = props.data
  const isKey = (key: string) => fromBase64(key).length === 32 || text('notAKey')

  return (
    <>
      {lead({ moniker, amount: <CoinList coins={[props.data]} /> })}
      <OwnValidator signer={signer} />
      <TextInput {...field('moniker')} />
      {(['identity', 'website', 'securityContact', 'details'] as const).map((name) => (
        <TextInput key={name} {...field(name)} required={false} />
      ))}
      <TextInput {...field('key')} validation={[validateBase64, isKey]} />
      <div className="field-row">
        {(['rate', 'maxRate', 'maxChangeRate'] as const).map((name) => (
          <PercentInput key={name} {...field(name)} allowZero />
        ))}
      </div>
      <CoinInput field={field} coin={props.data} showBalance />
      <AmountInput {...field('minSelfDelegation')} token={{ type: 'native', denom }} />
    </>
  )
}
