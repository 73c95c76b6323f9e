import { AmountInput } from '../../../ui/inputs/AmountInput'
import { TokenInput } from '../../../ui/inputs/TokenInput'
import { TokenAmount } from '../../../ui/TokenAmount'
import type { ActionComponentProps } from '../../../actionBase/types'
import { useActionForm } from '../../../actionBase/useActionForm'
import type { BurnCw20Data } from './spec'

export default function BurnCw20Component(props: ActionComponentProps<BurnCw20Data>) {
  const { field, lead } = useActionForm(props)
  const token = { type: 'cw20', denom: props.data.denom } as const
  return (
    <>
      {lead({ amount: <TokenAmount token={token} amount={props.data.amount} /> })}
      <div className="field-row">
        <TokenInput {...field('denom')} type="cw20" />
        <AmountInput {...field('amount')} token={token} showBalance />
      </div>
    </>
  )
}
