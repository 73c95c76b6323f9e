import {
  type ActionComponent,
  Address,
  AddressInput,
  ExpirationInput,
  Fact,
  jsonAt,
  Notice,
  SelectInput,
  useActionForm,
  useAnswer,
} from 'cw-docket'
import type { OwnableData } from '.'

export const OwnableComponent: ActionComponent<OwnableData> = (props) => {
  const { field, lead, text } = useActionForm(props)
  const { contract, operation, newOwner } = props.data
  const ownership = useAnswer(contract, { ownership: {} })
  const owner = jsonAt(ownership, 'owner')
  const pending = jsonAt(ownership, 'pending_owner')

  return (
    <>
      {lead(
        { contract: <Address address={contract} short />, newOwner: <Address address={newOwner} short /> },
        `lead.${operation}`,
      )}
      <AddressInput {...field('contract')} />
      {owner !== undefined && (
        <Fact label={text('owner')}>
          {typeof owner === 'string' ? <Address address={owner} /> : text('nobody')}
        </Fact>
      )}
      {typeof pending === 'string' && (
        <Fact label={text('pending')}>
          <Address address={pending} />
        </Fact>
      )}
      <SelectInput {...field('operation')}>
        <option value="transfer">{text('transfer')}</option>
        <option value="accept">{text('accept')}</option>
        <option value="renounce">{text('renounce')}</option>
      </SelectInput>
      {operation === 'transfer' && (
        <>
          <AddressInput {...field('newOwner')} />
          <ExpirationInput {...field('expiry')} optional />
        </>
      )}
      {operation === 'renounce' && (
        <Notice tone="warning" code="ownershipRenounced">
          {text('forEver')}
        </Notice>
      )}
    </>
  )
}
