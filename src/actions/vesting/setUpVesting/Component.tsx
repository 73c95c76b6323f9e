import { Address } from '../../../ui/Address'
import { AddressInput } from '../../../ui/inputs/AddressInput'
import type { ActionComponentProps } from '../../../actionBase/types'
import { useActionForm } from '../../../actionBase/useActionForm'
import type { SetUpVestingData } from './spec'

export default function SetUpVestingComponent(props: ActionComponentProps<SetUpVestingData>) {
  const { field, lead } = useActionForm(props)
  return (
    <>
      {lead({ factory: <Address address={props.data.factory} short /> })}
      <AddressInput {...field('factory')} />
    </>
  )
}
