import { SecondsInput } from '../../../ui/inputs/DurationInput'
import { TextInput } from '../../../ui/inputs/TextInput'
import { ConnectionInput } from '../ibcInputs'
import { SignedActionsInput } from '../../inputs/SignedActionsInput'
import type { LiveProps } from '../../lookups/withLive'
import { useActionForm } from '../../../actionBase/useActionForm'
import type { IcaExecuteData } from './spec'

/** `live` is the signer's account on this connection, as the chain has it. */
type Props = LiveProps<IcaExecuteData, string | null>

export default function IcaExecuteComponent({ live: registered, ...props }: Props) {
  const { field, lead } = useActionForm(props)

  return (
    <>
      {lead({ connection: props.data.connection })}
      <ConnectionInput {...field('connection')} />
      <SignedActionsInput
        signer={field('account')}
        messages={field('messages')}
        suggestions={registered ? [{ address: registered }] : undefined}
        via={props.data.connection}
      />
      <TextInput {...field('memo')} required={false} />
      <SecondsInput {...field('timeout')} />
    </>
  )
}
