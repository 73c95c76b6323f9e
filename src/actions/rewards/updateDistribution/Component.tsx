import { AddressInput } from '../../../ui/inputs/AddressInput'
import type { Distribution } from '../distributions'
import type { LiveProps } from '../../lookups/withLive'
import { DistributionInputs } from '../DistributionInputs'
import { OptionsInput } from '../../inputs/OptionsInput'
import { RateInput } from '../RateInput'
import { useActionForm } from '../../../actionBase/useActionForm'
import type { UpdateDistributionData } from './spec'

export default function UpdateDistributionComponent(props: LiveProps<UpdateDistributionData, Distribution>) {
  const { field, text } = useActionForm(props)
  const { data, isCreating } = props
  return (
    <>
      <DistributionInputs {...props} />
      <RateInput {...field('rate')} rate={data.rate} token={props.live?.token} canStayUnchanged />
      <OptionsInput
        {...field('funders')}
        names={['unset', 'anyone', 'owner']}
        text={(name) => text(`fundedBy.${name}`)}
      />
      {(['votingModule', 'hookCaller', 'withdrawTo'] as const)
        .filter((name) => isCreating || data[name] !== null)
        .map((name) => (
          <AddressInput key={name} {...field(name)} placeholder={text('fundedBy.unset')} optional />
        ))}
    </>
  )
}
