import { Address } from '../../../ui/Address'
import { Fact } from '../../../ui/Fact'
import type { Distribution } from '../distributions'
import type { LiveProps } from '../../lookups/withLive'
import { DistributionInputs } from '../DistributionInputs'
import { useActionForm } from '../../../actionBase/useActionForm'
import type { WithdrawDistributionData } from './spec'

export default function WithdrawDistributionComponent(
  props: LiveProps<WithdrawDistributionData, Distribution>,
) {
  const { text } = useActionForm(props)
  return (
    <>
      <DistributionInputs {...props} />
      {props.live && (
        <Fact label={text('withdrawTo')}>
          <Address address={props.live.withdrawTo} />
        </Fact>
      )}
    </>
  )
}
