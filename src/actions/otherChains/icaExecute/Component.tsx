import { SecondsInput } from '../../../ui/inputs/DurationInput'
import { TextInput } from '../../../ui/inputs/TextInput'
import { ConnectionInput } from '../ibcInputs'
import { SignedActionsInput } from '../../inputs/SignedActionsInput'
import type { ActionComponentProps } from '../../types'
import { useActionForm } from '../../useActionForm'
import type { IcaExecuteData } from './spec'

type Props = ActionComponentProps<IcaExecuteData> & {
  /** The signer's account on this connection, as the chain has it. */
  registered?: string | null
}

export default function IcaExecuteComponent({ registered, ...props }: Props) {
  const { field, lead } = useActionForm(props)

  return (
    <>
      {lead({ connection: props.data.connection })}
      <ConnectionInput {...field('connection')} />
      <SignedActionsInput
        signer={field('account')}
        messages={field('messages')}
        suggestions={registered ? [{ address: registered }] : undefined}
        remote
      />
      <TextInput {...field('memo')} required={false} />
      <SecondsInput {...field('timeout')} />
    </>
  )
}
