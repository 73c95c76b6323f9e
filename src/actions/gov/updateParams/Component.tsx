import { TYPE } from '../../../core/cosmos/protobuf/OpenedAny'
import { moduleOf } from '../../../core/gov/moduleOf'
import { AnyInput } from '../../../forms/protobuf/AnyInput'
import type { ActionComponentProps } from '../../../actionBase/types'
import { useActionForm } from '../../../actionBase/useActionForm'
import { UPDATE_PARAMS, type UpdateParamsData } from './spec'

export default function UpdateParamsComponent(props: ActionComponentProps<UpdateParamsData>) {
  const { field, lead, text } = useActionForm(props)

  return (
    <>
      {lead({ module: moduleOf(props.data.message[TYPE]) })}
      <AnyInput
        {...field('message')}
        label={props.isCreating ? text('message') : undefined}
        types={UPDATE_PARAMS}
      />
    </>
  )
}
