import { AddressInput } from '../../../ui/inputs/AddressInput'
import { TextInput } from '../../../ui/inputs/TextInput'
import type { LiveProps } from '../../lookups/withLive'
import { CreationInputs } from '../../contracts/CreationInputs'
import { useActionForm } from '../../../actionBase/useActionForm'
import type { CreateCollectionData } from './spec'

export default function CreateCollectionComponent(props: LiveProps<CreateCollectionData, string[]>) {
  const { field, lead } = useActionForm(props)
  return (
    <>
      {lead({ name: props.data.name })}
      <div className="field-row">
        <TextInput {...field('name')} />
        <TextInput {...field('symbol')} />
      </div>
      <AddressInput {...field('minter')} />
      <CreationInputs {...props} />
    </>
  )
}
