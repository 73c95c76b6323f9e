import { Address } from '../../../ui/Address'
import { Fact } from '../../../ui/Fact'
import { AddressInput } from '../../../ui/inputs/AddressInput'
import { TokenInput } from '../../../ui/inputs/TokenInput'
import { SafeText } from '../../../ui/SafeText'
import { OptionsInput } from '../../inputs/OptionsInput'
import { RateInput } from '../RateInput'
import type { ActionComponentProps } from '../../../actionBase/types'
import { useActionForm } from '../../../actionBase/useActionForm'
import type { CreateDistributionData } from './spec'

export default function CreateDistributionComponent(props: ActionComponentProps<CreateDistributionData>) {
  const { field, lead, text } = useActionForm(props)
  const { distributor, token, rate, withdrawTo } = props.data
  const { fieldName, label } = field('token')
  return (
    <>
      {lead({ distributor: <Address address={distributor} short /> })}
      <AddressInput {...field('distributor')} />
      <TokenInput {...field('token')} fieldName={`${fieldName}.denom`} typeFieldName={`${fieldName}.type`} />
      {!props.isCreating && (
        <Fact label={label}>
          <SafeText>{token.denom}</SafeText> <span className="tag">{text(token.type)}</span>
        </Fact>
      )}
      <RateInput {...field('rate')} rate={rate} token={token} />
      <AddressInput {...field('votingModule')} />
      <AddressInput {...field('hookCaller')} />
      <OptionsInput {...field('hook')} names={['add', 'leave']} text={text} />
      <OptionsInput
        {...field('funders')}
        names={['unset', 'anyone', 'owner']}
        text={(name) => text(`fundedBy.${name}`)}
      />
      {props.isCreating || withdrawTo !== null ? (
        <AddressInput {...field('withdrawTo')} optional />
      ) : (
        <Fact label={text('withdrawTo')}>{text('sender')}</Fact>
      )}
    </>
  )
}
