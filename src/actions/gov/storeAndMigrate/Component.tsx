import { Address } from '../../../ui/Address'
import { AddressInput } from '../../../ui/inputs/AddressInput'
import { JsonInput } from '../../../ui/inputs/JsonInput'
import { UploadInputs } from '../../contracts/uploadCode/UploadInputs'
import type { ActionComponentProps } from '../../../actionBase/types'
import { useActionForm } from '../../../actionBase/useActionForm'
import type { StoreAndMigrateData } from './spec'

export default function StoreAndMigrateComponent(props: ActionComponentProps<StoreAndMigrateData>) {
  const { field, lead } = useActionForm(props)

  return (
    <>
      {lead({ contract: <Address address={props.data.contract} short /> })}
      <AddressInput {...field('contract')} />
      <UploadInputs {...props} />
      <JsonInput {...field('message')} />
    </>
  )
}
