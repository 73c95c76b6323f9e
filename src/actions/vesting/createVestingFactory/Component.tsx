import { Fact } from '../../../ui/Fact'
import { AddressInput } from '../../../ui/inputs/AddressInput'
import type { LiveProps } from '../../lookups/withLive'
import { CreationInputs } from '../../contracts/CreationInputs'
import { useActionForm } from '../../../actionBase/useActionForm'
import type { CreateVestingFactoryData } from './spec'

export default function CreateVestingFactoryComponent(props: LiveProps<CreateVestingFactoryData, string[]>) {
  const { field, lead, text } = useActionForm(props)
  return (
    <>
      {lead()}
      <AddressInput {...field('owner')} optional />
      <CreationInputs {...props} />
      <Fact label={text('vestingCodeId')}>{props.data.vestingCodeId}</Fact>
    </>
  )
}
