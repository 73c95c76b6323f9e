import { Address } from '../../../ui/Address'
import { AddressInput } from '../../../ui/inputs/AddressInput'
import { TextInput } from '../../../ui/inputs/TextInput'
import type { ActionComponentProps } from '../../../actionBase/types'
import { useActionForm } from '../../../actionBase/useActionForm'
import type { BurnNftData } from './spec'

export default function BurnNftComponent(props: ActionComponentProps<BurnNftData>) {
  const { field, lead } = useActionForm(props)
  const { collection, tokenId } = props.data
  return (
    <>
      {lead({ tokenId, collection: <Address address={collection} short /> })}
      <AddressInput {...field('collection')} />
      <TextInput {...field('tokenId')} />
    </>
  )
}
