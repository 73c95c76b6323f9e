import { Address } from '../../../ui/Address'
import { AddressInput } from '../../../ui/inputs/AddressInput'
import { JsonInput } from '../../../ui/inputs/JsonInput'
import { TextInput } from '../../../ui/inputs/TextInput'
import type { ActionComponentProps } from '../../../actionBase/types'
import { useActionForm } from '../../../actionBase/useActionForm'
import type { MintNftData } from './spec'

export default function MintNftComponent(props: ActionComponentProps<MintNftData>) {
  const { field, lead } = useActionForm(props)
  const { collection, tokenId, owner } = props.data
  return (
    <>
      {lead({
        tokenId,
        collection: <Address address={collection} short />,
        owner: <Address address={owner} short />,
      })}
      <AddressInput {...field('collection')} />
      <TextInput {...field('tokenId')} />
      <AddressInput {...field('owner')} />
      <TextInput {...field('uri')} optional />
      <JsonInput {...field('extension')} optional />
    </>
  )
}
