import { Address } from '../../../ui/Address'
import { AddressInput } from '../../../ui/inputs/AddressInput'
import { typeName } from '../../../forms/protobuf/names'
import { requireCodecs } from '../../../forms/protobuf/requireCodecs'
import { SuggestedInput } from '../../inputs/SuggestedInput'
import type { ActionComponentProps } from '../../../actionBase/types'
import { useActionForm } from '../../../actionBase/useActionForm'
import type { AuthzRevokeData } from './spec'

export default function AuthzRevokeComponent(props: ActionComponentProps<AuthzRevokeData>) {
  const { field, lead, text } = useActionForm(props)
  const types = requireCodecs().TYPE_URLS.filter((url) => url.includes('.Msg'))
  const isTypeUrl = (url: string) => /^\/[\w.]+$/.test(url) || text('notATypeUrl')

  return (
    <>
      {lead({ grantee: <Address address={props.data.grantee} short />, type: typeName(props.data.typeUrl) })}
      <AddressInput {...field('grantee')} />
      <SuggestedInput
        {...field('typeUrl')}
        check={isTypeUrl}
        suggestions={types.map((value) => ({ value }))}
      />
    </>
  )
}
