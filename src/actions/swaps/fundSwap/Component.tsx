import { Address } from '../../../ui/Address'
import { AddressInput } from '../../../ui/inputs/AddressInput'
import type { FundedSide } from '../swaps'
import type { LiveProps } from '../../lookups/withLive'
import { PaymentInput, PaymentText } from '../../inputs/PaymentInput'
import { SwapFacts } from '../SwapFacts'
import { useActionForm } from '../../../actionBase/useActionForm'
import type { FundSwapData } from './spec'

export default function FundSwapComponent(props: LiveProps<FundSwapData, FundedSide[]>) {
  const { field, lead } = useActionForm(props)
  return (
    <>
      {lead({
        amount: <PaymentText payment={props.data} />,
        swap: <Address address={props.data.swap} short />,
      })}
      <AddressInput {...field('swap')} />
      <PaymentInput {...props} />
      <SwapFacts sides={props.live} />
    </>
  )
}
