import { AddressInput } from '../../../ui/inputs/AddressInput'
import type { LiveProps } from '../../lookups/withLive'
import { CreationInputs } from '../../contracts/CreationInputs'
import { PaymentInput, PaymentText } from '../../inputs/PaymentInput'
import { useActionForm } from '../../../actionBase/useActionForm'
import type { CreateSwapData } from './spec'

export default function CreateSwapComponent(props: LiveProps<CreateSwapData, string[]>) {
  const { field, lead, text } = useActionForm(props)
  const { data, isCreating } = props
  const differs = (address: string) => address !== data.first.address || text('sameSides')
  return (
    <>
      {lead({ first: <PaymentText payment={data.first} />, second: <PaymentText payment={data.second} /> })}
      {(['first', 'second'] as const).map((side) => (
        <div
          key={side}
          className={isCreating ? 'list-input' : undefined}
          role="group"
          aria-label={text(side)}
        >
          <AddressInput
            {...field(side)}
            fieldName={`${field(side).fieldName}.address`}
            validation={side === 'second' ? [differs] : []}
          />
          <PaymentInput
            fieldNamePrefix={`${field(side).fieldName}.`}
            data={data[side]}
            isCreating={isCreating}
            showBalance={false}
          />
        </div>
      ))}
      <CreationInputs {...props} />
    </>
  )
}
