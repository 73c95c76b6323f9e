import { TYPE } from '../../../core/cosmos/protobuf/OpenedAny'
import { AnyInput } from '../../../forms/protobuf/AnyInput'
import { typeName } from '../../../forms/protobuf/names'
import type { ActionComponentProps } from '../../../actionBase/types'
import { useActionForm } from '../../../actionBase/useActionForm'
import type { ProtobufData } from './spec'

export default function ProtobufComponent(props: ActionComponentProps<ProtobufData>) {
  const { field, lead, text } = useActionForm(props)
  const { message } = props.data

  return (
    <>
      {lead({ type: <code>{typeName(message[TYPE])}</code> })}
      <AnyInput
        {...field('message')}
        label={props.isCreating ? text('message') : undefined}
        types={/\.Msg\w+$/}
      />
    </>
  )
}
