import { Address } from '../../../ui/Address'
import { AddressInput } from '../../../ui/inputs/AddressInput'
import { JsonInput } from '../../../ui/inputs/JsonInput'
import type { ActionComponentProps } from '../../../actionBase/types'
import { useActionForm } from '../../../actionBase/useActionForm'
import type { SudoContractData } from './spec'

export default function SudoContractComponent(props: ActionComponentProps<SudoContractData>) {
  const { field, lead } = useActionForm(props)

  return (
    <>
      {lead({ contract: <Address address={props.data.contract} short /> })}
      <AddressInput {...field('contract')} />
      <JsonInput {...field('message')} />
    </>
  )
}
