import { Address } from '../../../ui/Address'
import { Fact } from '../../../ui/Fact'
import { AddressInput } from '../../../ui/inputs/AddressInput'
import { AmountInput } from '../../../ui/inputs/AmountInput'
import { ExpirationInput } from '../../../ui/inputs/ExpirationInput'
import { TokenInput } from '../../../ui/inputs/TokenInput'
import { TokenAmount } from '../../../ui/TokenAmount'
import { OptionsInput } from '../../inputs/OptionsInput'
import type { ActionComponentProps } from '../../../actionBase/types'
import { useActionForm } from '../../../actionBase/useActionForm'
import type { Cw20AllowanceData } from './spec'

export default function Cw20AllowanceComponent(props: ActionComponentProps<Cw20AllowanceData>) {
  const { field, lead, text } = useActionForm(props)
  const { change, spender, denom, amount, expires } = props.data
  const token = { type: 'cw20', denom } as const
  return (
    <>
      {lead(
        {
          spender: <Address address={spender} short />,
          amount: <TokenAmount token={token} amount={amount} />,
        },
        `${change}Lead`,
      )}
      {props.isCreating && <OptionsInput {...field('change')} names={['increase', 'decrease']} text={text} />}
      <AddressInput {...field('spender')} />
      <div className="field-row">
        <TokenInput {...field('denom')} type="cw20" />
        <AmountInput {...field('amount')} token={token} />
      </div>
      {props.isCreating || expires ? (
        <ExpirationInput {...field('expires')} optional unsetLabel={text('sameExpiry')} />
      ) : (
        <Fact label={text('expires')}>{text('sameExpiry')}</Fact>
      )}
    </>
  )
}
