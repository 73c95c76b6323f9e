import { Address } from '../../../ui/Address'
import { Fact } from '../../../ui/Fact'
import type { Distribution } from '../../live/distributions'
import type { LiveProps } from '../../live/withLive'
import { DistributionInputs } from '../../parts/DistributionInputs'
import { useActionForm } from '../../useActionForm'
import type { WithdrawDistributionData } from '.'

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
