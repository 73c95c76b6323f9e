import type { Distribution } from '../distributions'
import type { LiveProps } from '../../lookups/withLive'
import { DistributionInputs } from '../DistributionInputs'
import { RateInput } from '../RateInput'
import { useActionForm } from '../../../actionBase/useActionForm'
import type { PauseDistributionData } from './spec'

export default function PauseDistributionComponent(props: LiveProps<PauseDistributionData, Distribution>) {
  const { field } = useActionForm(props)
  return (
    <>
      <DistributionInputs {...props} />
      <RateInput {...field('rate')} rate={props.data.rate} token={props.live?.token} />
    </>
  )
}
