import { useTranslation } from 'react-i18next'
import type { DataOf } from '../../../core/read/Field'
import { AddressInput } from '../../../ui/inputs/AddressInput'
import { ListInput } from '../../../ui/inputs/ListInput'
import { SelectInput } from '../../../ui/inputs/SelectInput'
import type { ActionComponentProps } from '../../../actionBase/types'
import { useActionForm } from '../../../actionBase/useActionForm'
import { CodeInput } from './CodeInput'
import type { uploadFields } from './spec'

const PERMISSIONS = ['default', 'everybody', 'nobody', 'listed']

/** The `uploadFields`, with the labels of Upload code. */
export function UploadInputs(props: ActionComponentProps<DataOf<typeof uploadFields>>) {
  const { t } = useTranslation()
  const form = useActionForm(props)
  const text = (name: string) => t(`actions.uploadCode.${name}`)
  const field = (name: keyof typeof uploadFields) => ({ ...form.field(name), label: text(name) })

  return (
    <>
      <CodeInput {...field('code')} hint={text('codeHint')} />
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
