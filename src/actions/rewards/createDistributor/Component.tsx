import { AddressInput } from '../../../ui/inputs/AddressInput'
import type { LiveProps } from '../../lookups/withLive'
import { CreationInputs } from '../../contracts/CreationInputs'
import { useActionForm } from '../../../actionBase/useActionForm'
import type { CreateDistributorData } from './spec'

export default function CreateDistributorComponent(props: LiveProps<CreateDistributorData, string[]>) {
  const { field, lead } = useActionForm(props)
  return (
    <>
      {lead({}, props.data.owner === null ? 'leadOwnedBySender' : 'lead')}
      {(props.isCreating || props.data.owner !== null) && <AddressInput {...field('owner')} optional />}
      <CreationInputs {...props} />
    </>
  )
}
