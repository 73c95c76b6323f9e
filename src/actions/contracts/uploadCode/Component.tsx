import { AddressInput } from '../../../ui/inputs/AddressInput'
import { ListInput } from '../../../ui/inputs/ListInput'
import { SelectInput } from '../../../ui/inputs/SelectInput'
import type { ActionComponentProps } from '../../types'
import { useActionForm } from '../../useActionForm'
import { CodeInput } from './CodeInput'
import type { UploadCodeData } from './spec'

const PERMISSIONS = ['default', 'everybody', 'nobody', 'listed']

export default function UploadCodeComponent(props: ActionComponentProps<UploadCodeData>) {
  const { field, lead, text } = useActionForm(props)

  return (
    <>
      {lead()}
      <CodeInput {...field('code')} />
      <SelectInput {...field('permission')}>
        {PERMISSIONS.map((name) => (
          <option key={name} value={name}>
            {text(`permissions.${name}`)}
          </option>
        ))}
      </SelectInput>
      {props.data.permission === 'listed' && (
        <ListInput {...field('addresses')} addLabel={text('addAddress')} newRow={{ address: '' }}>
          {(row) => (
            <AddressInput {...row.field('address')} label={props.isCreating ? text('address') : undefined} />
          )}
        </ListInput>
      )}
    </>
  )
}
