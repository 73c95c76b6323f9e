import { Address } from '../../../ui/Address'
import { AddressInput } from '../../../ui/inputs/AddressInput'
import { ListInput } from '../../../ui/inputs/ListInput'
import { OptionsInput } from '../../inputs/OptionsInput'
import type { ActionComponentProps } from '../../../actionBase/types'
import { useActionForm } from '../../../actionBase/useActionForm'
import type { TrackTokensData } from './spec'

export default function TrackTokensComponent(props: ActionComponentProps<TrackTokensData>) {
  const { field, lead, text } = useActionForm(props)
  const { change, address } = props.data
  return (
    <>
      {lead({ address: <Address address={address} short /> }, `${change}Lead`)}
      {props.isCreating && (
        <OptionsInput {...field('change')} names={['track', 'untrack', 'list']} text={text} />
      )}
      {change === 'list' ? (
        (['add', 'remove'] as const).map((list) => (
          <ListInput key={list} {...field(list)} addLabel={text(`${list}Row`)} newRow={{ address: '' }}>
            {(row) => <AddressInput {...row.field('address')} label={text('address')} />}
          </ListInput>
        ))
      ) : (
        <AddressInput {...field('address')} />
      )}
    </>
  )
}
