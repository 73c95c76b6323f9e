import { TextAreaInput, TextInput } from '../../../ui/inputs/TextInput'
import { OptionsInput } from '../../inputs/OptionsInput'
import type { ActionComponentProps } from '../../../actionBase/types'
import { useActionForm } from '../../../actionBase/useActionForm'
import type { StorageItemData } from './spec'

export default function StorageItemComponent(props: ActionComponentProps<StorageItemData>) {
  const { field, lead, text } = useActionForm(props)
  const { change, key } = props.data
  return (
    <>
      {lead({ key }, `${change}Lead`)}
      {props.isCreating && <OptionsInput {...field('change')} names={['set', 'remove']} text={text} />}
      <TextInput {...field('key')} />
      {change === 'set' && <TextAreaInput {...field('value')} rows={2} required={false} />}
    </>
  )
}
