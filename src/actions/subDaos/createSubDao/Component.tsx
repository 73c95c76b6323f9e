import { Fact } from '../../../ui/Fact'
import { AddressInput } from '../../../ui/inputs/AddressInput'
import { ListInput } from '../../../ui/inputs/ListInput'
import { IntegerInput } from '../../../ui/inputs/NumberInput'
import { PercentInput } from '../../../ui/inputs/PercentInput'
import { TextAreaInput, TextInput } from '../../../ui/inputs/TextInput'
import { VotingPeriodInput } from '../../inputs/VotingPeriodInput'
import type { LiveProps } from '../../lookups/withLive'
import { CreationInputs } from '../../contracts/CreationInputs'
import { useActionForm } from '../../../actionBase/useActionForm'
import type { CreateSubDaoData } from './spec'

export default function CreateSubDaoComponent(props: LiveProps<CreateSubDaoData, string[]>) {
  const { field, lead, text } = useActionForm(props)
  return (
    <>
      {lead({ name: props.data.name })}
      <TextInput {...field('name')} />
      <TextAreaInput {...field('description')} rows={2} required={false} />
      <ListInput {...field('members')} addLabel={text('addMember')} newRow={{ addr: '', weight: '1' }}>
        {(row) => (
          <>
            <AddressInput {...row.field('addr')} label={text('member')} />
            <IntegerInput {...row.field('weight')} label={text('weight')} />
          </>
        )}
      </ListInput>
      <div className="field-row">
        <PercentInput {...field('quorum')} allowZero />
        <VotingPeriodInput {...field('period')} />
      </div>
      <Fact label={text('rules')}>{text('fixedRules')}</Fact>
      <AddressInput {...field('parent')} disabled />
      <CreationInputs {...props} />
    </>
  )
}
