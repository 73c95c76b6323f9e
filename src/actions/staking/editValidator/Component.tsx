import { IntegerInput } from '../../../ui/inputs/NumberInput'
import { PercentInput } from '../../../ui/inputs/PercentInput'
import { TextInput } from '../../../ui/inputs/TextInput'
import { OwnValidator } from '../OwnValidator'
import type { ActionComponentProps } from '../../../actionBase/types'
import { useActionForm } from '../../../actionBase/useActionForm'
import type { EditValidatorData } from './spec'

const TEXTS = ['moniker', 'identity', 'website', 'securityContact', 'details'] as const

export default function EditValidatorComponent(props: ActionComponentProps<EditValidatorData>) {
  const { field, lead, text } = useActionForm(props)
  // What is not set stays as it is, so readers are shown only the changes.
  const shows = (name: keyof EditValidatorData) => props.isCreating || props.data[name] !== null

  return (
    <>
      {lead()}
      <OwnValidator signer={props.data.signer} />
      {props.isCreating && <p className="muted">{text('emptyStays')}</p>}
      {TEXTS.filter(shows).map((name) => (
        <TextInput key={name} {...field(name)} optional />
      ))}
      {shows('rate') && <PercentInput {...field('rate')} optional allowZero />}
      {shows('minSelfDelegation') && <IntegerInput {...field('minSelfDelegation')} optional />}
    </>
  )
}
