import { Address } from '../../../ui/Address'
import { AddressInput } from '../../../ui/inputs/AddressInput'
import { IntegerInput } from '../../../ui/inputs/NumberInput'
import { validatePositive } from '../../../ui/validators'
import { MessageInput } from '../../../forms/schemas/MessageInput'
import type { ActionComponent } from '../../../actionBase/types'
import { useActionForm } from '../../../actionBase/useActionForm'
import type { MigrateData } from './spec'

export const MigrateComponent: ActionComponent<MigrateData> = (props) => {
  const { field, lead } = useActionForm(props)
  return (
    <>
      {lead({ contract: <Address address={props.data.contract} short />, codeId: props.data.codeId })}
      <AddressInput {...field('contract')} />
      <IntegerInput {...field('codeId')} validation={[validatePositive]} />
      <MessageInput {...field('message')} kind="migrate" codeId={props.data.codeId} />
    </>
  )
}
