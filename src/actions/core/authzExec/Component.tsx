import { Address } from '../../../ui/Address'
import { SignedActionsInput } from '../../modules/SignedActionsInput'
import type { ActionComponent } from '../../types'
import { useActionForm } from '../../useActionForm'
import type { AuthzExecData } from '.'

export const AuthzExecComponent: ActionComponent<AuthzExecData> = (props) => {
  const { field, lead } = useActionForm(props)

  return (
    <>
      {lead(
        { granter: <Address address={props.data.granter} short /> },
        props.data.granter ? 'lead' : 'leadUnknown',
      )}
      <SignedActionsInput signer={field('granter')} messages={field('messages')} />
    </>
  )
}
