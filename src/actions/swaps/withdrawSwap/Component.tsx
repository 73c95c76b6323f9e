import { Address } from '../../../ui/Address'
import { AddressInput } from '../../../ui/inputs/AddressInput'
import type { FundedSide } from '../swaps'
import type { LiveProps } from '../../lookups/withLive'
import { SwapFacts } from '../SwapFacts'
import { useActionForm } from '../../../actionBase/useActionForm'
import type { WithdrawSwapData } from './spec'

export default function WithdrawSwapComponent(props: LiveProps<WithdrawSwapData, FundedSide[]>) {
  const { field, lead } = useActionForm(props)
  return (
    <>
      {lead({ swap: <Address address={props.data.swap} short /> })}
      <AddressInput {...field('swap')} />
      <SwapFacts sides={props.live} />
    </>
  )
}
