import { Fact } from '../../../ui/Fact'
import { FormSwitch } from '../../../ui/inputs/FormSwitch'
import { IntegerInput } from '../../../ui/inputs/NumberInput'
import { TextInput } from '../../../ui/inputs/TextInput'
import { SafeText } from '../../../ui/SafeText'
import type { ActionComponentProps } from '../../../actionBase/types'
import { useActionForm } from '../../../actionBase/useActionForm'
import type { CreateDenomData } from './spec'

export default function CreateDenomComponent(props: ActionComponentProps<CreateDenomData>) {
  const { field, lead, text } = useActionForm(props)
  const { signer, subdenom } = props.data
  const isSubdenom = (name: string) => /^[a-zA-Z0-9/:._-]{1,44}$/.test(name) || text('notASubdenom')
  const isDecimals = (digits: string) => Number(digits) <= 18 || text('notDecimals')

  return (
    <>
      {lead({ subdenom })}
      <TextInput {...field('subdenom')} validation={[isSubdenom]} />
      {props.data.factory === 'injective' && (
        <>
          <div className="field-row">
            <TextInput {...field('name')} required={false} />
            <TextInput {...field('symbol')} required={false} />
            <IntegerInput {...field('decimals')} validation={[isDecimals]} />
          </div>
          <FormSwitch {...field('allowAdminBurn')} />
        </>
      )}
      <Fact label={text('denom')}>
        <code>
          <SafeText>{`factory/${signer}/${subdenom}`}</SafeText>
        </code>
      </Fact>
    </>
  )
}
