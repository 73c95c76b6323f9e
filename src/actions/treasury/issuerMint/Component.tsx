import type { LiveProps } from '../../lookups/withLive'
import { useActionForm } from '../../../actionBase/useActionForm'
import { Address } from '../../../ui/Address'
import { AddressInput } from '../../../ui/inputs/AddressInput'
import { HeldAmountInput } from '../../inputs/HeldAmountInput'
import { TokenAmount } from '../../../ui/TokenAmount'
import type { IssuerMintData } from './spec'

export default function IssuerMintComponent({
  live: denom = '',
  ...props
}: LiveProps<IssuerMintData, string>) {
  const { field, lead } = useActionForm(props)
  const { to, amount } = props.data
  const token = { type: 'native', denom } as const
  return (
    <>
      {lead({ amount: <TokenAmount token={token} amount={amount} />, to: <Address address={to} short /> })}
      <AddressInput {...field('to')} />
      <HeldAmountInput {...field('amount')} token={denom || !props.isCreating ? token : undefined} />
      <AddressInput {...field('issuer')} disabled />
    </>
  )
}
