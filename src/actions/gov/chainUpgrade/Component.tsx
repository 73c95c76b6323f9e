import { IntegerInput } from '../../../ui/inputs/NumberInput'
import { SelectInput } from '../../../ui/inputs/SelectInput'
import { TextAreaInput, TextInput } from '../../../ui/inputs/TextInput'
import type { ActionComponentProps } from '../../../actionBase/types'
import { useActionForm } from '../../../actionBase/useActionForm'
import type { ChainUpgradeData } from './spec'

export default function ChainUpgradeComponent(props: ActionComponentProps<ChainUpgradeData>) {
  const { field, lead, text } = useActionForm(props)
  const { change, name, height } = props.data

  return (
    <>
      {change === 'plan' ? lead({ name, height }) : lead({}, 'cancel')}
      {props.isCreating && (
        <SelectInput {...field('change')}>
          <option value="plan">{text('plan')}</option>
          <option value="cancel">{text('cancel')}</option>
        </SelectInput>
      )}
      {change === 'plan' && (
        <>
          <TextInput {...field('name')} />
          <IntegerInput {...field('height')} />
          <TextAreaInput {...field('info')} required={false} />
        </>
      )}
    </>
  )
}
