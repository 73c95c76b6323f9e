import { Address } from '../../../ui/Address'
import type { Vest } from '../../live/vests'
import type { LiveProps } from '../../live/withLive'
import { VestInputs } from '../../parts/VestInputs'
import { useActionForm } from '../../useActionForm'
import type { CancelVestData } from '.'

export default function CancelVestComponent(props: LiveProps<CancelVestData, Vest>) {
  const { lead } = useActionForm(props)
  return (
    <>
      {lead({ vest: <Address address={props.data.vest} short /> })}
      <VestInputs {...props} />
    </>
  )
}
