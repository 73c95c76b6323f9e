import { Fact } from '../../../ui/Fact'
import { TextInput } from '../../../ui/inputs/TextInput'
import { SafeText } from '../../../ui/SafeText'
import type { ActionComponentProps } from '../../types'
import { useActionForm } from '../../useActionForm'
import type { CreateDenomData } from './spec'

export default function CreateDenomComponent(props: ActionComponentProps<CreateDenomData>) {
  const { field, lead, text } = useActionForm(props)
  const { signer, subdenom } = props.data
  const isSubdenom = (name: string) => /^[a-zA-Z0-9/:._-]{1,44}$/.test(name) || text('notASubdenom')

  return (
    <>
      {lead({ subdenom })}
      <TextInput {...field('subdenom')} validation={[isSubdenom]} />
      <Fact label={text('denom')}>
        <code>
          <SafeText>{`factory/${signer}/${subdenom}`}</SafeText>
        </code>
      </Fact>
    </>
  )
}
