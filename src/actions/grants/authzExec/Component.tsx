import { Address } from '../../../ui/Address'
import { SignedActionsInput } from '../../inputs/SignedActionsInput'
import type { ActionComponentProps } from '../../../actionBase/types'
import { useActionForm } from '../../../actionBase/useActionForm'
import type { AuthzExecData } from './spec'

export default function AuthzExecComponent(props: ActionComponentProps<AuthzExecData>) {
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
