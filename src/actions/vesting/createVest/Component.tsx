import { Address } from '../../../ui/Address'
import { Fact } from '../../../ui/Fact'
import { AddressInput } from '../../../ui/inputs/AddressInput'
import { AmountInput } from '../../../ui/inputs/AmountInput'
import { SecondsInput } from '../../../ui/inputs/DurationInput'
import { ListInput } from '../../../ui/inputs/ListInput'
import { TextAreaInput, TextInput } from '../../../ui/inputs/TextInput'
import { TimestampInput } from '../../../ui/inputs/TimestampInput'
import { OptionsInput } from '../../inputs/OptionsInput'
import { PaymentInput, PaymentText } from '../../inputs/PaymentInput'
import type { ActionComponentProps } from '../../../actionBase/types'
import { useActionForm } from '../../../actionBase/useActionForm'
import type { CreateVestData } from './spec'

export default function CreateVestComponent(props: ActionComponentProps<CreateVestData>) {
  const { field, lead, text } = useActionForm(props)
  const { data, isCreating } = props
  const token = { type: data.type, denom: data.denom }
  // The contract refuses any other curve, and only when the proposal is executed.
  const spansTotal = (schedule: string) =>
    schedule === 'linear' ||
    (data.steps[0]?.vested === '0' && data.steps.at(-1)?.vested === data.amount) ||
    text('stepsRange')

  return (
    <>
      {lead({
        amount: <PaymentText payment={data} />,
        recipient: <Address address={data.recipient} short />,
      })}
      <AddressInput {...field('factory')} />
      <TextInput {...field('title')} />
      <TextAreaInput {...field('description')} rows={2} optional />
      <AddressInput {...field('recipient')} />
      <PaymentInput {...props} />
      {isCreating || data.start ? (
        <TimestampInput {...field('start')} optional />
      ) : (
        <Fact label={text('start')}>{text('onExecution')}</Fact>
      )}
      <SecondsInput {...field('seconds')} />
      <OptionsInput
        {...field('schedule')}
        names={['linear', 'steps']}
        text={text}
        validation={[spansTotal]}
      />
      {data.schedule === 'steps' && (
        <ListInput {...field('steps')} addLabel={text('addStep')} newRow={{ after: '', vested: '' }}>
          {(row) => (
            <>
              <SecondsInput {...row.field('after')} label={text('after')} />
              <AmountInput {...row.field('vested')} label={text('vested')} token={token} allowZero />
            </>
          )}
        </ListInput>
      )}
      <SecondsInput {...field('unbonding')} allowZero />
      <AddressInput {...field('owner')} optional />
      <TextInput {...field('label')} />
    </>
  )
}
