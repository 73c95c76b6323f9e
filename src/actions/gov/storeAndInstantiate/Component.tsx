import { AddressInput } from '../../../ui/inputs/AddressInput'
import { CoinsInput } from '../../../ui/inputs/CoinsInput'
import { FormSwitch } from '../../../ui/inputs/FormSwitch'
import { JsonInput } from '../../../ui/inputs/JsonInput'
import { TextInput } from '../../../ui/inputs/TextInput'
import { UploadInputs } from '../../contracts/uploadCode/UploadInputs'
import { validateBase64 } from '../../../ui/inputs/validateBase64'
import type { ActionComponentProps } from '../../../actionBase/types'
import { useActionForm } from '../../../actionBase/useActionForm'
import type { StoreAndInstantiateData } from './spec'

export default function StoreAndInstantiateComponent(props: ActionComponentProps<StoreAndInstantiateData>) {
  const { field, lead } = useActionForm(props)

  return (
    <>
      {lead({ label: props.data.label })}
      <UploadInputs {...props} />
      <TextInput {...field('label')} />
      <AddressInput {...field('admin')} optional />
      <JsonInput {...field('message')} />
      <CoinsInput {...field('funds')} />
      <FormSwitch {...field('unpinned')} />
      <TextInput {...field('source')} required={false} />
      <TextInput {...field('builder')} required={false} />
      <TextInput {...field('codeHash')} required={false} validation={[validateBase64]} />
    </>
  )
}
