import { Address } from '../../../ui/Address'
import { AddressInput } from '../../../ui/inputs/AddressInput'
import { JsonInput } from '../../../ui/inputs/JsonInput'
import { TextInput } from '../../../ui/inputs/TextInput'
import { OptionsInput } from '../../inputs/OptionsInput'
import type { ActionComponentProps } from '../../../actionBase/types'
import { useActionForm } from '../../../actionBase/useActionForm'
import type { TransferNftData } from './spec'

export default function TransferNftComponent(props: ActionComponentProps<TransferNftData>) {
  const { field, lead, text } = useActionForm(props)
  const { collection, tokenId, recipient, way } = props.data
  const to = <Address address={recipient} short />
  return (
    <>
      {lead({ tokenId, collection: <Address address={collection} short />, to }, `${way}Lead`)}
      <AddressInput {...field('collection')} />
      <TextInput {...field('tokenId')} />
      <AddressInput {...field('recipient')} />
      {props.isCreating && <OptionsInput {...field('way')} names={['transfer', 'send']} text={text} />}
      {way === 'send' && <JsonInput {...field('message')} />}
    </>
  )
}
