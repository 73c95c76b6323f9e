import type { Distribution } from '../../live/distributions'
import type { LiveProps } from '../../live/withLive'
import { DistributionInputs } from '../../parts/DistributionInputs'
import { RateInput } from '../../parts/RateInput'
import { useActionForm } from '../../useActionForm'
import type { PauseDistributionData } from '.'

export default function PauseDistributionComponent(props: LiveProps<PauseDistributionData, Distribution>) {
  const { field } = useActionForm(props)
  return (
    <>
      <DistributionInputs {...props} />
      <RateInput {...field('rate')} rate={props.data.rate} token={props.live?.token} />
    </>
  )
}
