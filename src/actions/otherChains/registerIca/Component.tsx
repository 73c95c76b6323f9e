import { SelectInput } from '../../../ui/inputs/SelectInput'
import { TextInput } from '../../../ui/inputs/TextInput'
import { ConnectionInput } from '../ibcInputs'
import type { ActionComponentProps } from '../../../actionBase/types'
import { useActionForm } from '../../../actionBase/useActionForm'
import type { RegisterIcaData } from './spec'

const ORDERINGS = ['ORDER_NONE_UNSPECIFIED', 'ORDER_UNORDERED', 'ORDER_ORDERED']

export default function RegisterIcaComponent(props: ActionComponentProps<RegisterIcaData>) {
  const { field, lead, text } = useActionForm(props)

  return (
    <>
      {lead({ connection: props.data.connection })}
      <ConnectionInput {...field('connection')} />
      <SelectInput {...field('ordering')}>
        {ORDERINGS.map((name) => (
          <option key={name} value={name}>
            {text(`orderings.${name}`)}
          </option>
        ))}
      </SelectInput>
      <TextInput {...field('version')} required={false} />
    </>
  )
}
