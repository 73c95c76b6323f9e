import { Address } from '../../../ui/Address'
import type { Vest } from '../vests'
import type { LiveProps } from '../../lookups/withLive'
import { HeldAmountInput } from '../../inputs/HeldAmountInput'
import { VestInputs } from '../VestInputs'
import { useActionForm } from '../../../actionBase/useActionForm'
import type { PayOutVestData } from './spec'

export default function PayOutVestComponent(props: LiveProps<PayOutVestData, Vest>) {
  const { field, lead } = useActionForm(props)
  const { vest, amount } = props.data
  return (
    <>
      {lead({ vest: <Address address={vest} short /> }, amount === null ? 'leadAll' : 'lead')}
      <VestInputs {...props} />
      {(props.isCreating || amount !== null) && (
        <HeldAmountInput {...field('amount')} token={props.live?.token} optional />
      )}
    </>
  )
}
