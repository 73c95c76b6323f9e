import type { Distribution } from '../distributions'
import type { LiveProps } from '../../lookups/withLive'
import { DistributionInputs } from '../DistributionInputs'
import { RateInput } from '../RateInput'
import { useActionForm } from '../../../actionBase/useActionForm'
import type { ResumeDistributionData } from './spec'

export default function ResumeDistributionComponent(props: LiveProps<ResumeDistributionData, Distribution>) {
  const { field } = useActionForm(props)
  return (
    <>
      <DistributionInputs {...props} />
      <RateInput {...field('rate')} rate={props.data.rate} token={props.live?.token} />
    </>
  )
}
