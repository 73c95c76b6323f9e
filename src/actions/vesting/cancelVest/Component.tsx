import { Address } from '../../../ui/Address'
import type { Vest } from '../vests'
import type { LiveProps } from '../../lookups/withLive'
import { VestInputs } from '../VestInputs'
import { useActionForm } from '../../../actionBase/useActionForm'
import type { CancelVestData } from './spec'

export default function CancelVestComponent(props: LiveProps<CancelVestData, Vest>) {
  const { lead } = useActionForm(props)
  return (
    <>
      {lead({ vest: <Address address={props.data.vest} short /> })}
      <VestInputs {...props} />
    </>
  )
}
